// Compose: the containers and state holders that the library checks look at.
import androidx.compose.runtime.*
import androidx.compose.runtime.annotation.*
import androidx.compose.ui.Modifier

package androidx.compose.ui.focus

class FocusRequester @RememberInComposition constructor() { fun requestFocus() }

package androidx.compose.foundation.interaction

interface InteractionSource
interface MutableInteractionSource : InteractionSource
@RememberInComposition fun MutableInteractionSource(): MutableInteractionSource

package androidx.compose.foundation

class ScrollState @RememberInComposition constructor(initial: Int) {
    @get:FrequentlyChangingValue val value: Int
    val maxValue: Int
}
@Composable fun rememberScrollState(initial: Int = 0): ScrollState

package androidx.compose.foundation.lazy

interface LazyListLayoutInfo { val totalItemsCount: Int }
class LazyListState @RememberInComposition constructor(firstVisibleItemIndex: Int = 0, firstVisibleItemScrollOffset: Int = 0) {
    @get:FrequentlyChangingValue val firstVisibleItemIndex: Int
    @get:FrequentlyChangingValue val firstVisibleItemScrollOffset: Int
    @get:FrequentlyChangingValue val layoutInfo: LazyListLayoutInfo
}
@Composable fun rememberLazyListState(initialFirstVisibleItemIndex: Int = 0, initialFirstVisibleItemScrollOffset: Int = 0): LazyListState

package androidx.compose.foundation.layout

interface BoxWithConstraintsScope : BoxScope {
    val minWidth: Dp
    val maxWidth: Dp
    val minHeight: Dp
    val maxHeight: Dp
}
@Composable fun BoxWithConstraints(modifier: Modifier = TODO(), contentAlignment: Any = TODO(), propagateMinConstraints: Boolean = false, @Composable content: BoxWithConstraintsScope.() -> Unit)

package androidx.compose.material

@Composable fun Scaffold(
    modifier: Modifier = TODO(), scaffoldState: Any = TODO(), @Composable topBar: () -> Unit = TODO(), @Composable bottomBar: () -> Unit = TODO(),
    snackbarHost: Any = TODO(), @Composable floatingActionButton: () -> Unit = TODO(), floatingActionButtonPosition: Any = TODO(),
    isFloatingActionButtonDocked: Boolean = false, @Composable drawerContent: (ColumnScope.() -> Unit)? = null, drawerGesturesEnabled: Boolean = true,
    drawerShape: Any = TODO(), drawerElevation: Dp = TODO(), drawerBackgroundColor: Any = TODO(), drawerContentColor: Any = TODO(),
    drawerScrimColor: Any = TODO(), backgroundColor: Any = TODO(), contentColor: Any = TODO(), contentWindowInsets: Any = TODO(),
    @Composable content: (PaddingValues) -> Unit,
)

package androidx.compose.material3

@Composable fun Scaffold(
    modifier: Modifier = TODO(), @Composable topBar: () -> Unit = TODO(), @Composable bottomBar: () -> Unit = TODO(),
    @Composable snackbarHost: () -> Unit = TODO(), @Composable floatingActionButton: () -> Unit = TODO(), floatingActionButtonPosition: Any = TODO(),
    containerColor: Any = TODO(), contentColor: Any = TODO(), contentWindowInsets: Any = TODO(), @Composable content: (PaddingValues) -> Unit,
)

package androidx.compose.animation

interface AnimatedVisibilityScope
interface AnimatedContentScope : AnimatedVisibilityScope

package androidx.navigation.compose

fun NavGraphBuilder.composable(
    route: String = TODO(), arguments: Any = TODO(), typeMap: Any = TODO(), deepLinks: Any = TODO(), enterTransition: Any? = null, exitTransition: Any? = null,
    popEnterTransition: Any? = null, popExitTransition: Any? = null, sizeTransform: Any? = null,
    @Composable content: AnimatedContentScope.(NavBackStackEntry) -> Unit,
)
