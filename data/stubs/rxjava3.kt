// RxJava 3: a chain keeps its type, and a subscription with callbacks must be kept.
@file:Java
import java.util.concurrent.TimeUnit
import io.reactivex.rxjava3.core.*
import io.reactivex.rxjava3.annotations.CheckReturnValue
import io.reactivex.rxjava3.disposables.Disposable
import io.reactivex.rxjava3.functions.*

package io.reactivex.rxjava3.annotations

annotation class CheckReturnValue

package io.reactivex.rxjava3.disposables

interface Disposable {
    fun dispose()
    fun isDisposed(): Boolean
}

package io.reactivex.rxjava3.functions

interface Action { fun run() }
interface Consumer<T> { fun accept(value: T) }
interface Function<T, R> { fun apply(value: T): R }
interface Predicate<T> { fun test(value: T): Boolean }

package io.reactivex.rxjava3.core

abstract class Scheduler
interface ObservableOnSubscribe<T> { fun subscribe(emitter: ObservableEmitter<T>) }
interface ObservableEmitter<T>
interface SingleOnSubscribe<T> { fun subscribe(emitter: SingleEmitter<T>) }
interface SingleEmitter<T>
interface MaybeOnSubscribe<T> { fun subscribe(emitter: MaybeEmitter<T>) }
interface MaybeEmitter<T>
interface CompletableOnSubscribe { fun subscribe(emitter: CompletableEmitter) }
interface CompletableEmitter
abstract class Observable<T> {
    companion object {
        @CheckReturnValue fun <T> fromCallable(callable: java.util.concurrent.Callable<T>): Observable<T>
        @CheckReturnValue fun <T> just(item: T): Observable<T>
        @CheckReturnValue fun timer(delay: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Observable<Long>
        @CheckReturnValue fun <T> create(source: ObservableOnSubscribe<T>): Observable<T>
        @CheckReturnValue fun <T> fromIterable(source: Iterable<T>): Observable<T>
        @CheckReturnValue fun interval(period: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Observable<Long>
    }
    @CheckReturnValue fun doOnSubscribe(onSubscribe: Consumer<Any>): Observable<T>
    @CheckReturnValue fun delay(time: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Observable<T>
    @CheckReturnValue fun <R> flatMap(mapper: Function<T, Any>): Observable<R>
    @CheckReturnValue fun doOnNext(onNext: Consumer<T>): Observable<T>
    @CheckReturnValue fun debounce(timeout: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Observable<T>
    @CheckReturnValue fun distinctUntilChanged(): Observable<T>
    @CheckReturnValue fun take(count: Long): Observable<T>
    @CheckReturnValue fun test(): io.reactivex.rxjava3.observers.TestObserver<T>
    fun subscribe(): Disposable
    @CheckReturnValue fun subscribe(onNext: Consumer<T>): Disposable
    @CheckReturnValue fun subscribe(onNext: Consumer<T>, onError: Consumer<Throwable>): Disposable
    @CheckReturnValue fun subscribe(onNext: Consumer<T>, onError: Consumer<Throwable>, onComplete: Action): Disposable
    @CheckReturnValue fun subscribeOn(scheduler: Scheduler): Observable<T>
    @CheckReturnValue fun observeOn(scheduler: Scheduler): Observable<T>
    @CheckReturnValue fun doOnError(onError: Consumer<Throwable>): Observable<T>
    @CheckReturnValue fun doFinally(onFinally: Action): Observable<T>
    @CheckReturnValue fun <R> map(mapper: Function<T, R>): Observable<R>
    @CheckReturnValue fun filter(predicate: Predicate<T>): Observable<T>
}
abstract class Flowable<T> {
    companion object {
        @CheckReturnValue fun <T> fromCallable(callable: java.util.concurrent.Callable<T>): Flowable<T>
        @CheckReturnValue fun <T> just(item: T): Flowable<T>
        @CheckReturnValue fun timer(delay: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Flowable<Long>
        @CheckReturnValue fun <T> fromIterable(source: Iterable<T>): Flowable<T>
        @CheckReturnValue fun interval(period: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Flowable<Long>
    }
    @CheckReturnValue fun doOnSubscribe(onSubscribe: Consumer<Any>): Flowable<T>
    @CheckReturnValue fun delay(time: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Flowable<T>
    @CheckReturnValue fun <R> flatMap(mapper: Function<T, Any>): Flowable<R>
    @CheckReturnValue fun doOnNext(onNext: Consumer<T>): Flowable<T>
    @CheckReturnValue fun debounce(timeout: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Flowable<T>
    @CheckReturnValue fun distinctUntilChanged(): Flowable<T>
    @CheckReturnValue fun take(count: Long): Flowable<T>
    fun subscribe(): Disposable
    @CheckReturnValue fun subscribe(onNext: Consumer<T>): Disposable
    @CheckReturnValue fun subscribe(onNext: Consumer<T>, onError: Consumer<Throwable>): Disposable
    @CheckReturnValue fun subscribe(onNext: Consumer<T>, onError: Consumer<Throwable>, onComplete: Action): Disposable
    @CheckReturnValue fun subscribeOn(scheduler: Scheduler): Flowable<T>
    @CheckReturnValue fun observeOn(scheduler: Scheduler): Flowable<T>
    @CheckReturnValue fun doOnError(onError: Consumer<Throwable>): Flowable<T>
    @CheckReturnValue fun doFinally(onFinally: Action): Flowable<T>
    @CheckReturnValue fun <R> map(mapper: Function<T, R>): Flowable<R>
    @CheckReturnValue fun filter(predicate: Predicate<T>): Flowable<T>
}
abstract class Single<T> {
    companion object {
        @CheckReturnValue fun <T> fromCallable(callable: java.util.concurrent.Callable<T>): Single<T>
        @CheckReturnValue fun <T> just(item: T): Single<T>
        @CheckReturnValue fun timer(delay: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Single<Long>
        @CheckReturnValue fun <T> create(source: SingleOnSubscribe<T>): Single<T>
    }
    @CheckReturnValue fun doOnSubscribe(onSubscribe: Consumer<Any>): Single<T>
    @CheckReturnValue fun delay(time: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Single<T>
    @CheckReturnValue fun <R> flatMap(mapper: Function<T, Any>): Single<R>
    @CheckReturnValue fun doOnSuccess(onSuccess: Consumer<T>): Single<T>
    @CheckReturnValue fun test(): io.reactivex.rxjava3.observers.TestObserver<T>
    fun subscribe(): Disposable
    @CheckReturnValue fun subscribe(onSuccess: Consumer<T>): Disposable
    @CheckReturnValue fun subscribe(onSuccess: Consumer<T>, onError: Consumer<Throwable>): Disposable
    @CheckReturnValue fun subscribeOn(scheduler: Scheduler): Single<T>
    @CheckReturnValue fun observeOn(scheduler: Scheduler): Single<T>
    @CheckReturnValue fun doOnError(onError: Consumer<Throwable>): Single<T>
    @CheckReturnValue fun doFinally(onFinally: Action): Single<T>
    @CheckReturnValue fun <R> map(mapper: Function<T, R>): Single<R>
    @CheckReturnValue fun filter(predicate: Predicate<T>): Maybe<T>
}
abstract class Maybe<T> {
    companion object {
        @CheckReturnValue fun <T> fromCallable(callable: java.util.concurrent.Callable<T>): Maybe<T>
        @CheckReturnValue fun <T> just(item: T): Maybe<T>
        @CheckReturnValue fun timer(delay: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Maybe<Long>
        @CheckReturnValue fun <T> create(source: MaybeOnSubscribe<T>): Maybe<T>
    }
    @CheckReturnValue fun doOnSubscribe(onSubscribe: Consumer<Any>): Maybe<T>
    @CheckReturnValue fun delay(time: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Maybe<T>
    @CheckReturnValue fun <R> flatMap(mapper: Function<T, Any>): Maybe<R>
    @CheckReturnValue fun doOnSuccess(onSuccess: Consumer<T>): Maybe<T>
    @CheckReturnValue fun test(): io.reactivex.rxjava3.observers.TestObserver<T>
    fun subscribe(): Disposable
    @CheckReturnValue fun subscribe(onSuccess: Consumer<T>): Disposable
    @CheckReturnValue fun subscribe(onSuccess: Consumer<T>, onError: Consumer<Throwable>): Disposable
    @CheckReturnValue fun subscribe(onSuccess: Consumer<T>, onError: Consumer<Throwable>, onComplete: Action): Disposable
    @CheckReturnValue fun subscribeOn(scheduler: Scheduler): Maybe<T>
    @CheckReturnValue fun observeOn(scheduler: Scheduler): Maybe<T>
    @CheckReturnValue fun doOnError(onError: Consumer<Throwable>): Maybe<T>
    @CheckReturnValue fun doFinally(onFinally: Action): Maybe<T>
    @CheckReturnValue fun <R> map(mapper: Function<T, R>): Maybe<R>
    @CheckReturnValue fun filter(predicate: Predicate<T>): Maybe<T>
}
abstract class Completable {
    companion object {
        @CheckReturnValue fun fromAction(action: Action): Completable
        @CheckReturnValue fun fromRunnable(run: Runnable): Completable
        @CheckReturnValue fun fromCallable(callable: java.util.concurrent.Callable<Any>): Completable
        @CheckReturnValue fun create(source: CompletableOnSubscribe): Completable
        @CheckReturnValue fun timer(delay: Long, unit: TimeUnit, scheduler: Scheduler = TODO()): Completable
    }
    @CheckReturnValue fun doOnComplete(onComplete: Action): Completable
    @CheckReturnValue fun test(): io.reactivex.rxjava3.observers.TestObserver<Void>
    fun subscribe(): Disposable
    @CheckReturnValue fun subscribe(onComplete: Action): Disposable
    @CheckReturnValue fun subscribe(onComplete: Action, onError: Consumer<Throwable>): Disposable
    @CheckReturnValue fun subscribeOn(scheduler: Scheduler): Completable
    @CheckReturnValue fun observeOn(scheduler: Scheduler): Completable
    @CheckReturnValue fun doOnError(onError: Consumer<Throwable>): Completable
    @CheckReturnValue fun doFinally(onFinally: Action): Completable
}

package io.reactivex.rxjava3.observers

class TestObserver<T>
