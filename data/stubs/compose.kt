// Compose: state, effects, and the ways from a composable to Android's own types.
import android.content.res.Configuration
import android.view.View
import androidx.activity.ComponentActivity
import androidx.annotation.*
import androidx.compose.runtime.*
import androidx.compose.runtime.snapshots.StateFactoryMarker
import androidx.compose.ui.Modifier
import kotlin.coroutines.CoroutineContext
import kotlinx.coroutines.flow.Flow

package androidx.compose.runtime

annotation class Composable
annotation class ReadOnlyComposable
annotation class Stable
annotation class Immutable
interface State<T> { val value: T }
interface MutableState<T> : State<T> { var value: T }
interface IntState : State<Int> { val intValue: Int }
interface MutableIntState : IntState, MutableState<Int> { var intValue: Int }
interface LongState : State<Long> { val longValue: Long }
interface MutableLongState : LongState, MutableState<Long> { var longValue: Long }
interface FloatState : State<Float> { val floatValue: Float }
interface MutableFloatState : FloatState, MutableState<Float> { var floatValue: Float }
interface DoubleState : State<Double> { val doubleValue: Double }
interface MutableDoubleState : DoubleState, MutableState<Double> { var doubleValue: Double }
interface SnapshotMutationPolicy<T>
interface ProduceStateScope<T> : MutableState<T>, CoroutineScope { suspend fun awaitDispose(onDispose: () -> Unit): Nothing }
interface DisposableEffectResult
class DisposableEffectScope { inline fun onDispose(onDisposeEffect: () -> Unit): DisposableEffectResult }
class ProvidedValue<T>
abstract class CompositionLocal<T> { @get:Composable val current: T }
abstract class ProvidableCompositionLocal<T> : CompositionLocal<T> { infix fun provides(value: T): ProvidedValue<T> }

inline operator fun <T> State<T>.getValue(thisObj: Any?, property: KProperty<*>): T
inline operator fun <T> MutableState<T>.setValue(thisObj: Any?, property: KProperty<*>, value: T)
@StateFactoryMarker fun <T> mutableStateOf(value: T, policy: SnapshotMutationPolicy<T> = TODO()): MutableState<T>
@StateFactoryMarker fun mutableIntStateOf(value: Int): MutableIntState
@StateFactoryMarker fun mutableLongStateOf(value: Long): MutableLongState
@StateFactoryMarker fun mutableFloatStateOf(value: Float): MutableFloatState
@StateFactoryMarker fun mutableDoubleStateOf(value: Double): MutableDoubleState
@StateFactoryMarker fun <T> mutableStateListOf(vararg elements: T): SnapshotStateList<T>
@StateFactoryMarker fun <K, V> mutableStateMapOf(vararg pairs: Pair<K, V>): SnapshotStateMap<K, V>
@StateFactoryMarker fun <T> derivedStateOf(calculation: () -> T): State<T>
@StateFactoryMarker fun <T> derivedStateOf(policy: SnapshotMutationPolicy<T>, calculation: () -> T): State<T>
fun <T> structuralEqualityPolicy(): SnapshotMutationPolicy<T>
fun <T> snapshotFlow(block: () -> T): Flow<T>
fun <T> compositionLocalOf(policy: SnapshotMutationPolicy<T> = TODO(), defaultFactory: () -> T): ProvidableCompositionLocal<T>
fun <T> staticCompositionLocalOf(defaultFactory: () -> T): ProvidableCompositionLocal<T>
@Composable inline fun <T> remember(calculation: () -> T): T
@Composable inline fun <T> remember(key1: Any?, calculation: () -> T): T
@Composable inline fun <T> remember(key1: Any?, key2: Any?, calculation: () -> T): T
@Composable inline fun <T> remember(vararg keys: Any?, calculation: () -> T): T
@Composable inline fun <T> key(vararg keys: Any?, @Composable block: () -> T): T
@Composable inline fun rememberCoroutineScope(getContext: () -> CoroutineContext = TODO()): CoroutineScope
@Composable fun <T> rememberUpdatedState(newValue: T): State<T>
@Composable fun <T> produceState(initialValue: T, vararg keys: Any?, producer: ProduceStateScope<T>.() -> Unit): State<T>
@Composable fun <T> StateFlow<T>.collectAsState(context: CoroutineContext = TODO()): State<T>
@Composable fun <T> Flow<T>.collectAsState(initial: T, context: CoroutineContext = TODO()): State<T>
@Composable fun LaunchedEffect(key1: Any?, block: CoroutineScope.() -> Unit)
@Composable fun LaunchedEffect(key1: Any?, key2: Any?, block: CoroutineScope.() -> Unit)
@Composable fun LaunchedEffect(vararg keys: Any?, block: CoroutineScope.() -> Unit)
@Composable fun DisposableEffect(key1: Any?, effect: DisposableEffectScope.() -> DisposableEffectResult)
@Composable fun DisposableEffect(vararg keys: Any?, effect: DisposableEffectScope.() -> DisposableEffectResult)
@Composable fun SideEffect(effect: () -> Unit)
@Composable fun CompositionLocalProvider(vararg values: ProvidedValue<*>, @Composable content: () -> Unit)

package androidx.compose.runtime.annotation

annotation class RememberInComposition
annotation class FrequentlyChangingValue

package androidx.compose.runtime.snapshots

annotation class StateFactoryMarker
class SnapshotStateList<T> : Any, MutableList<T>
class SnapshotStateMap<K, V> : Any, MutableMap<K, V>

package androidx.compose.runtime.saveable

interface Saver<Original, Saveable>
@Composable fun <T> rememberSaveable(vararg inputs: Any?, saver: Any = TODO(), stateSaver: Any = TODO(), key: String? = null, init: () -> T): T

package androidx.compose.runtime.livedata

@Composable fun <T> LiveData<T>.observeAsState(): State<T?>
@Composable fun <T> LiveData<T>.observeAsState(initial: T): State<T>

package androidx.compose.ui

interface Modifier {
    infix fun then(other: Modifier): Modifier {}
    companion object : Modifier
}
fun Modifier.composed(inspectorInfo: Any = TODO(), @Composable factory: Modifier.() -> Modifier): Modifier

package androidx.compose.ui.platform

val LocalContext: ProvidableCompositionLocal<Context>
val LocalView: ProvidableCompositionLocal<View>
val LocalResources: ProvidableCompositionLocal<Resources>
val LocalConfiguration: ProvidableCompositionLocal<Configuration>
val LocalLifecycleOwner: ProvidableCompositionLocal<LifecycleOwner>
abstract class AbstractComposeView(context: Context, attrs: AttributeSet? = null, defStyleAttr: Int = 0) : ViewGroup
class ComposeView(context: Context, attrs: AttributeSet? = null, defStyleAttr: Int = 0) : AbstractComposeView {
    fun setContent(@Composable content: () -> Unit)
}

package androidx.compose.ui.res

@Composable fun stringResource(@StringRes id: Int): String
@Composable fun stringResource(@StringRes id: Int, vararg formatArgs: Any): String
@Composable fun stringArrayResource(@ArrayRes id: Int): Array<String>
@Composable fun pluralStringResource(@PluralsRes id: Int, count: Int): String
@Composable fun pluralStringResource(@PluralsRes id: Int, count: Int, vararg formatArgs: Any): String
@Composable fun integerResource(@IntegerRes id: Int): Int
@Composable fun booleanResource(@BoolRes id: Int): Boolean
@Composable fun painterResource(@DrawableRes id: Int): androidx.compose.ui.graphics.painter.Painter
@Composable fun colorResource(@ColorRes id: Int): androidx.compose.ui.graphics.Color
@Composable fun dimensionResource(@DimenRes id: Int): androidx.compose.ui.unit.Dp

package androidx.compose.ui.viewinterop

@Composable fun <T : View> AndroidView(factory: (Context) -> T, modifier: Modifier = TODO(), onReset: ((T) -> Unit)? = null, onRelease: (T) -> Unit = TODO(), update: (T) -> Unit = TODO())

package androidx.activity.compose

val LocalActivity: ProvidableCompositionLocal<Activity?>
class ManagedActivityResultLauncher<I, O> : ActivityResultLauncher<I>
fun ComponentActivity.setContent(parent: Any? = null, @Composable content: () -> Unit)
@Composable fun BackHandler(enabled: Boolean = true, onBack: () -> Unit)
@Composable fun <I, O> rememberLauncherForActivityResult(contract: ActivityResultContract<I, O>, onResult: (O) -> Unit): ManagedActivityResultLauncher<I, O>

package androidx.lifecycle.compose

val LocalLifecycleOwner: ProvidableCompositionLocal<LifecycleOwner>
@Composable fun <T> StateFlow<T>.collectAsStateWithLifecycle(lifecycleOwner: LifecycleOwner = TODO(), minActiveState: Lifecycle.State = TODO(), context: CoroutineContext = TODO()): State<T>
@Composable fun <T> Flow<T>.collectAsStateWithLifecycle(initialValue: T, lifecycleOwner: LifecycleOwner = TODO(), minActiveState: Lifecycle.State = TODO(), context: CoroutineContext = TODO()): State<T>
@Composable fun Lifecycle.currentStateAsState(): State<Lifecycle.State>

package androidx.lifecycle.viewmodel.compose

@Composable inline fun <VM : ViewModel> viewModel(viewModelStoreOwner: ViewModelStoreOwner = TODO(), key: String? = null, factory: ViewModelProvider.Factory? = null): VM

package androidx.hilt.navigation.compose

@Composable inline fun <VM : ViewModel> hiltViewModel(viewModelStoreOwner: ViewModelStoreOwner = TODO(), key: String? = null): VM

package androidx.compose.foundation.layout

interface BoxScope
interface ColumnScope
interface RowScope
@Composable fun Box(modifier: Modifier)
@Composable inline fun Box(modifier: Modifier = TODO(), contentAlignment: Any = TODO(), propagateMinConstraints: Boolean = false, @Composable content: BoxScope.() -> Unit)
@Composable inline fun Column(modifier: Modifier = TODO(), verticalArrangement: Any = TODO(), horizontalAlignment: Any = TODO(), @Composable content: ColumnScope.() -> Unit)
@Composable inline fun Row(modifier: Modifier = TODO(), horizontalArrangement: Any = TODO(), verticalAlignment: Any = TODO(), @Composable content: RowScope.() -> Unit)

package androidx.compose.foundation.lazy

interface LazyItemScope
interface LazyListScope {
    fun item(key: Any? = null, contentType: Any? = null, @Composable content: LazyItemScope.() -> Unit) {}
    fun items(count: Int, key: ((Int) -> Any)? = null, contentType: (Int) -> Any? = TODO(), @Composable itemContent: LazyItemScope.(Int) -> Unit) {}
}
inline fun <T> LazyListScope.items(items: List<T>, key: ((T) -> Any)? = null, contentType: (T) -> Any? = TODO(), @Composable itemContent: LazyItemScope.(T) -> Unit)
inline fun <T> LazyListScope.itemsIndexed(items: List<T>, key: ((Int, T) -> Any)? = null, contentType: (Int, T) -> Any? = TODO(), @Composable itemContent: LazyItemScope.(Int, T) -> Unit)
