// RxJava 2: a chain keeps its type, and a subscription with callbacks must be kept.
@file:Java
import io.reactivex.*
import io.reactivex.annotations.CheckReturnValue
import io.reactivex.disposables.Disposable
import io.reactivex.functions.*

package io.reactivex.annotations

annotation class CheckReturnValue

package io.reactivex.disposables

interface Disposable {
    fun dispose()
    fun isDisposed(): Boolean
}

package io.reactivex.functions

interface Action { fun run() }
interface Consumer<T> { fun accept(value: T) }
interface Function<T, R> { fun apply(value: T): R }
interface Predicate<T> { fun test(value: T): Boolean }

package io.reactivex

abstract class Scheduler
abstract class Observable<T> {
    @CheckReturnValue fun test(): io.reactivex.observers.TestObserver<T>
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
    @CheckReturnValue fun test(): io.reactivex.observers.TestObserver<T>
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
    @CheckReturnValue fun test(): io.reactivex.observers.TestObserver<T>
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
    @CheckReturnValue fun test(): io.reactivex.observers.TestObserver<Void>
    fun subscribe(): Disposable
    @CheckReturnValue fun subscribe(onComplete: Action): Disposable
    @CheckReturnValue fun subscribe(onComplete: Action, onError: Consumer<Throwable>): Disposable
    @CheckReturnValue fun subscribeOn(scheduler: Scheduler): Completable
    @CheckReturnValue fun observeOn(scheduler: Scheduler): Completable
    @CheckReturnValue fun doOnError(onError: Consumer<Throwable>): Completable
    @CheckReturnValue fun doFinally(onFinally: Action): Completable
}

package io.reactivex.observers

class TestObserver<T>
