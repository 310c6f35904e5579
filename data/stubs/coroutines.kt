// kotlinx.coroutines: scopes, jobs, channels and locks.
import kotlin.coroutines.*
import kotlin.time.Duration
import java.util.concurrent.CancellationException

package kotlinx.coroutines

typealias CancellationException = java.util.concurrent.CancellationException
class TimeoutCancellationException : CancellationException
interface CoroutineScope { val coroutineContext: CoroutineContext }
object GlobalScope : CoroutineScope
abstract class CoroutineDispatcher : AbstractCoroutineContextElement, ContinuationInterceptor {
    fun limitedParallelism(parallelism: Int, name: String? = null): CoroutineDispatcher
}
abstract class MainCoroutineDispatcher : CoroutineDispatcher { val immediate: MainCoroutineDispatcher }
abstract class ExecutorCoroutineDispatcher : CoroutineDispatcher, java.io.Closeable
object Dispatchers {
    val Default: CoroutineDispatcher
    val IO: CoroutineDispatcher
    val Unconfined: CoroutineDispatcher
    val Main: MainCoroutineDispatcher
}
enum class CoroutineStart { DEFAULT, LAZY, ATOMIC, UNDISPATCHED }
data class CoroutineName(val name: String) : AbstractCoroutineContextElement
interface CoroutineExceptionHandler : CoroutineContext.Element
fun interface DisposableHandle { fun dispose() }
interface Job : CoroutineContext.Element {
    val isActive: Boolean
    val isCompleted: Boolean
    val isCancelled: Boolean
    val children: Sequence<Job>
    fun start(): Boolean
    fun cancel(cause: CancellationException? = null)
    suspend fun join()
    fun invokeOnCompletion(handler: (Throwable?) -> Unit): DisposableHandle
}
object NonCancellable : Job
interface CompletableJob : Job { fun complete(): Boolean }
interface Deferred<T> : Job {
    suspend fun await(): T
    fun getCompleted(): T
}
interface CompletableDeferred<T> : Deferred<T> {
    fun complete(value: T): Boolean
    fun completeExceptionally(exception: Throwable): Boolean
}
interface CancellableContinuation<T> : Continuation<T> {
    val isActive: Boolean
    val isCancelled: Boolean
    val isCompleted: Boolean
    fun cancel(cause: Throwable? = null): Boolean
    fun invokeOnCancellation(handler: (Throwable?) -> Unit)
}
fun CoroutineScope(context: CoroutineContext): CoroutineScope
fun MainScope(): CoroutineScope
fun Job(parent: Job? = null): CompletableJob
fun SupervisorJob(parent: Job? = null): CompletableJob
fun <T> CompletableDeferred(parent: Job? = null): CompletableDeferred<T>
fun <T> CompletableDeferred(value: T): CompletableDeferred<T>
inline fun CoroutineExceptionHandler(handler: (CoroutineContext, Throwable) -> Unit): CoroutineExceptionHandler
fun CoroutineScope.launch(context: CoroutineContext = TODO(), start: CoroutineStart = TODO(), block: CoroutineScope.() -> Unit): Job
fun <T> CoroutineScope.async(context: CoroutineContext = TODO(), start: CoroutineStart = TODO(), block: CoroutineScope.() -> T): Deferred<T>
fun <T> runBlocking(context: CoroutineContext = TODO(), block: CoroutineScope.() -> T): T
suspend fun <T> withContext(context: CoroutineContext, block: CoroutineScope.() -> T): T
suspend fun <T> runInterruptible(context: CoroutineContext = TODO(), block: () -> T): T
suspend fun <R> coroutineScope(block: CoroutineScope.() -> R): R
suspend fun <R> supervisorScope(block: CoroutineScope.() -> R): R
suspend fun <T> withTimeout(timeMillis: Long, block: CoroutineScope.() -> T): T
suspend fun <T> withTimeout(timeout: Duration, block: CoroutineScope.() -> T): T
suspend fun <T> withTimeoutOrNull(timeMillis: Long, block: CoroutineScope.() -> T): T?
suspend fun <T> withTimeoutOrNull(timeout: Duration, block: CoroutineScope.() -> T): T?
suspend inline fun <T> suspendCancellableCoroutine(block: (CancellableContinuation<T>) -> Unit): T
suspend fun delay(timeMillis: Long)
suspend fun delay(duration: Duration)
suspend fun yield()
suspend fun awaitCancellation(): Nothing
suspend fun currentCoroutineContext(): CoroutineContext
suspend fun <T> Collection<Deferred<T>>.awaitAll(): List<T>
suspend fun <T> awaitAll(vararg deferreds: Deferred<T>): List<T>
suspend fun Collection<Job>.joinAll()
suspend fun joinAll(vararg jobs: Job)
suspend fun Job.cancelAndJoin()
val CoroutineScope.isActive: Boolean
val CoroutineContext.isActive: Boolean
val CoroutineContext.job: Job
operator fun CoroutineScope.plus(context: CoroutineContext): CoroutineScope
fun CoroutineScope.cancel(cause: CancellationException? = null)
fun CoroutineScope.cancel(message: String, cause: Throwable? = null)
fun CoroutineContext.cancel(cause: CancellationException? = null)
fun Job.cancel(message: String, cause: Throwable? = null)
fun CoroutineContext.cancelChildren(cause: CancellationException? = null)
fun CoroutineScope.ensureActive()
fun CoroutineContext.ensureActive()
fun Executor.asCoroutineDispatcher(): CoroutineDispatcher
fun ExecutorService.asCoroutineDispatcher(): ExecutorCoroutineDispatcher
fun CoroutineDispatcher.asExecutor(): Executor

package kotlinx.coroutines.channels

enum class BufferOverflow { SUSPEND, DROP_OLDEST, DROP_LATEST }
value class ChannelResult<T> {
    val isSuccess: Boolean
    val isFailure: Boolean
    fun getOrNull(): T?
    fun getOrThrow(): T
}
interface ChannelIterator<E> {
    suspend operator fun hasNext(): Boolean
    operator fun next(): E
}
interface SendChannel<E> {
    suspend fun send(element: E)
    fun trySend(element: E): ChannelResult<Unit>
    fun close(cause: Throwable? = null): Boolean
}
interface ReceiveChannel<E> {
    suspend fun receive(): E
    fun tryReceive(): ChannelResult<E>
    fun cancel(cause: CancellationException? = null)
    operator fun iterator(): ChannelIterator<E>
}
interface Channel<E> : SendChannel<E>, ReceiveChannel<E> {
    companion object {
        const val UNLIMITED = 2147483647
        const val RENDEZVOUS = 0
        const val CONFLATED = -1
        const val BUFFERED = -2
    }
}
interface ProducerScope<E> : CoroutineScope, SendChannel<E> { val channel: SendChannel<E> }
fun <E> Channel(capacity: Int = 0, onBufferOverflow: BufferOverflow = TODO(), onUndeliveredElement: ((E) -> Unit)? = null): Channel<E>
fun <E> SendChannel<E>.trySendBlocking(element: E): ChannelResult<Unit>
suspend fun ProducerScope<*>.awaitClose(block: () -> Unit = TODO())
suspend inline fun <E> ReceiveChannel<E>.consumeEach(action: (E) -> Unit)

package kotlinx.coroutines.sync

interface Mutex {
    val isLocked: Boolean
    fun tryLock(owner: Any? = null): Boolean
    suspend fun lock(owner: Any? = null)
    fun unlock(owner: Any? = null)
}
interface Semaphore {
    suspend fun acquire()
    fun tryAcquire(): Boolean
    fun release()
}
fun Mutex(locked: Boolean = false): Mutex
fun Semaphore(permits: Int, acquiredPermits: Int = 0): Semaphore
suspend inline fun <T> Mutex.withLock(owner: Any? = null, action: () -> T): T
suspend inline fun <T> Semaphore.withPermit(action: () -> T): T

package kotlinx.coroutines.test

interface TestScope : CoroutineScope { val backgroundScope: CoroutineScope }
fun runTest(context: CoroutineContext = TODO(), timeout: Duration = TODO(), testBody: TestScope.() -> Unit)
fun TestScope.runTest(timeout: Duration = TODO(), testBody: TestScope.() -> Unit)
