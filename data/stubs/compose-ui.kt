// Compose: the commonest units, modifiers and scopes, so that a chain or a block does not end in an unknown type.
import androidx.compose.runtime.*
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.Shape

package androidx.compose.ui.unit

class Dp(val value: Float)
class TextUnit
interface Density {
    val density: Float
    fun Dp.toPx(): Float {}
    fun Dp.roundToPx(): Int {}
    fun Int.toDp(): Dp {}
    fun Float.toDp(): Dp {}
}
val Int.dp: Dp
val Float.dp: Dp
val Double.dp: Dp
val Int.sp: TextUnit
val Float.sp: TextUnit
val Double.sp: TextUnit

package androidx.compose.ui.platform

val LocalDensity: ProvidableCompositionLocal<Density>
fun Modifier.testTag(tag: String): Modifier

package androidx.compose.ui.graphics

interface Shape

package androidx.compose.ui.draw

fun Modifier.alpha(alpha: Float): Modifier
fun Modifier.clip(shape: Shape): Modifier

package androidx.compose.foundation

fun Modifier.background(color: Color, shape: Shape = TODO()): Modifier
fun Modifier.clickable(enabled: Boolean = true, onClickLabel: String? = null, role: Any? = null, onClick: () -> Unit): Modifier
@Composable fun isSystemInDarkTheme(): Boolean

package androidx.compose.foundation.layout

interface PaddingValues {
    fun calculateTopPadding(): Dp
    fun calculateBottomPadding(): Dp
}
interface BoxScope {
    fun Modifier.align(alignment: Any): Modifier
    fun Modifier.matchParentSize(): Modifier
}
interface ColumnScope {
    fun Modifier.align(alignment: Any): Modifier
    fun Modifier.weight(weight: Float, fill: Boolean = true): Modifier
}
interface RowScope {
    fun Modifier.align(alignment: Any): Modifier
    fun Modifier.weight(weight: Float, fill: Boolean = true): Modifier
}
fun PaddingValues(all: Dp): PaddingValues
fun PaddingValues(horizontal: Dp = TODO(), vertical: Dp = TODO()): PaddingValues
fun PaddingValues(start: Dp = TODO(), top: Dp = TODO(), end: Dp = TODO(), bottom: Dp = TODO()): PaddingValues
fun Modifier.fillMaxWidth(fraction: Float = 1f): Modifier
fun Modifier.fillMaxHeight(fraction: Float = 1f): Modifier
fun Modifier.fillMaxSize(fraction: Float = 1f): Modifier
fun Modifier.width(width: Dp): Modifier
fun Modifier.height(height: Dp): Modifier
fun Modifier.size(size: Dp): Modifier
fun Modifier.size(width: Dp, height: Dp): Modifier
fun Modifier.padding(all: Dp): Modifier
fun Modifier.padding(paddingValues: PaddingValues): Modifier
fun Modifier.padding(horizontal: Dp = TODO(), vertical: Dp = TODO()): Modifier
fun Modifier.padding(start: Dp = TODO(), top: Dp = TODO(), end: Dp = TODO(), bottom: Dp = TODO()): Modifier
@Composable fun Spacer(modifier: Modifier)

package androidx.compose.foundation.lazy

@Composable fun LazyColumn(modifier: Modifier = TODO(), state: Any = TODO(), contentPadding: PaddingValues = TODO(), reverseLayout: Boolean = false, verticalArrangement: Any = TODO(), horizontalAlignment: Any = TODO(), flingBehavior: Any = TODO(), userScrollEnabled: Boolean = true, content: LazyListScope.() -> Unit)
@Composable fun LazyRow(modifier: Modifier = TODO(), state: Any = TODO(), contentPadding: PaddingValues = TODO(), reverseLayout: Boolean = false, horizontalArrangement: Any = TODO(), verticalAlignment: Any = TODO(), flingBehavior: Any = TODO(), userScrollEnabled: Boolean = true, content: LazyListScope.() -> Unit)

package androidx.navigation

class NavGraphBuilder

package androidx.navigation.compose

@Composable fun rememberNavController(vararg navigators: Any): NavHostController
@Composable fun NavHost(navController: NavHostController, startDestination: Any, modifier: Modifier = TODO(), route: Any? = null, builder: NavGraphBuilder.() -> Unit)
