// Paging.
import kotlinx.coroutines.flow.Flow

package androidx.paging

class PagingData<T>
class PagingConfig(pageSize: Int, prefetchDistance: Int = TODO(), enablePlaceholders: Boolean = true, initialLoadSize: Int = TODO(), maxSize: Int = TODO(), jumpThreshold: Int = TODO())
class Pager<Key, Value>(config: PagingConfig, initialKey: Key? = null, remoteMediator: RemoteMediator<Key, Value>? = null, pagingSourceFactory: () -> PagingSource<Key, Value>) {
    val flow: Flow<PagingData<Value>>
}
class PagingState<Key, Value> {
    val anchorPosition: Int?
    val config: PagingConfig
    val pages: List<PagingSource.LoadResult.Page<Key, Value>>
    fun firstItemOrNull(): Value?
    fun lastItemOrNull(): Value?
}
abstract class PagingSource<Key, Value>() {
    val invalid: Boolean
    fun invalidate()
    abstract class LoadParams<Key> {
        val key: Key?
        val loadSize: Int
    }
    abstract class LoadResult<Key, Value> {
        class Error<Key, Value>(val throwable: Throwable) : PagingSource.LoadResult<Key, Value>
        class Page<Key, Value>(val data: List<Value>, val prevKey: Key?, val nextKey: Key?, itemsBefore: Int = TODO(), itemsAfter: Int = TODO()) : PagingSource.LoadResult<Key, Value>
    }
}
abstract class RemoteMediator<Key, Value>() {
    abstract class MediatorResult {
        class Error(val throwable: Throwable) : RemoteMediator.MediatorResult
        class Success(val endOfPaginationReached: Boolean) : RemoteMediator.MediatorResult
    }
}
enum class LoadType { REFRESH, PREPEND, APPEND }
abstract class LoadState {
    val endOfPaginationReached: Boolean
    class NotLoading : LoadState
    object Loading : LoadState
    class Error(val error: Throwable) : LoadState
}
class LoadStates(val refresh: LoadState, val prepend: LoadState, val append: LoadState)
class CombinedLoadStates(val refresh: LoadState, val prepend: LoadState, val append: LoadState, val source: LoadStates, val mediator: LoadStates?)
abstract class PagingDataAdapter<T, VH : RecyclerView.ViewHolder> {
    val loadStateFlow: Flow<CombinedLoadStates>
    fun addLoadStateListener(listener: (CombinedLoadStates) -> Unit)
    suspend fun submitData(pagingData: PagingData<T>)
    fun refresh()
    fun retry()
}
fun <T> Flow<PagingData<T>>.cachedIn(scope: CoroutineScope): Flow<PagingData<T>>
fun <T, R> PagingData<T>.map(transform: (T) -> R): PagingData<R>
fun <T> PagingData<T>.filter(predicate: (T) -> Boolean): PagingData<T>
