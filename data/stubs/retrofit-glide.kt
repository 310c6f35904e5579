// Retrofit, Gson, Moshi and Glide.
@file:Java
import android.graphics.drawable.Drawable
import android.view.View
import android.widget.ImageView
import androidx.annotation.*
import java.io.Reader
import java.lang.reflect.Type

package retrofit2

class Retrofit {
    fun <T> create(service: Class<T>): T
    class Builder() {
        fun baseUrl(baseUrl: String): Retrofit.Builder
        fun client(client: OkHttpClient): Retrofit.Builder
        fun addConverterFactory(factory: retrofit2.Converter.Factory): Retrofit.Builder
        fun addCallAdapterFactory(factory: CallAdapter.Factory): Retrofit.Builder
        fun build(): Retrofit
    }
}
interface Converter<F, T> {
    fun convert(value: F): T
    abstract class Factory()
}
interface CallAdapter<R, T> {
    fun responseType(): Type
    fun adapt(call: retrofit2.Call<R>): T
    abstract class Factory() {
        companion object {
            protected fun getRawType(type: Type): Class<*>
            protected fun getParameterUpperBound(index: Int, type: java.lang.reflect.ParameterizedType): Type
        }
    }
}
interface Call<T> {
    fun execute(): retrofit2.Response<T>
    fun enqueue(callback: retrofit2.Callback<T>)
    fun cancel()
}
interface Callback<T> {
    fun onResponse(call: retrofit2.Call<T>, response: retrofit2.Response<T>)
    fun onFailure(call: retrofit2.Call<T>, t: Throwable)
}
class Response<T> {
    fun body(): T?
    fun errorBody(): ResponseBody?
    fun code(): Int
    fun message(): String
    fun headers(): okhttp3.Headers
    fun isSuccessful(): Boolean
}
class HttpException(response: retrofit2.Response<*>) : RuntimeException {
    fun code(): Int
    fun message(): String
    fun response(): retrofit2.Response<*>?
}

package com.google.gson

class Gson() {
    fun toJson(src: Any?): String
    fun toJson(src: Any?, typeOfSrc: Type): String
    fun <T> fromJson(json: String, classOfT: Class<T>): T
    fun <T> fromJson(json: String, typeOfT: Type): T
    fun <T> fromJson(json: Reader, classOfT: Class<T>): T
    fun <T> fromJson(json: Reader, typeOfT: Type): T
}

package com.google.gson.reflect

class TypeToken<T>() { fun getType(): Type }

package com.squareup.moshi

class Moshi {
    fun <T> adapter(type: Class<T>): JsonAdapter<T>
    fun <T> adapter(type: Type): JsonAdapter<T>
    class Builder() {
        fun add(adapter: Any): Moshi.Builder
        fun build(): Moshi
    }
}
abstract class JsonAdapter<T>() {
    fun fromJson(string: String): T?
    fun toJson(value: T?): String
}

package com.bumptech.glide

class Glide {
    companion object {
        fun with(context: Context): RequestManager
        fun with(view: View): RequestManager
        fun with(fragment: androidx.fragment.app.Fragment): RequestManager
    }
}
class RequestManager {
    fun load(model: Any?): RequestBuilder<Drawable>
    fun asBitmap(): RequestBuilder<Bitmap>
    fun asDrawable(): RequestBuilder<Drawable>
    fun clear(view: View)
}
class RequestBuilder<T> {
    @CheckResult fun load(model: Any?): RequestBuilder<T>
    @CheckResult fun placeholder(@DrawableRes resourceId: Int): RequestBuilder<T>
    @CheckResult fun placeholder(drawable: Drawable?): RequestBuilder<T>
    @CheckResult fun error(model: Any?): RequestBuilder<T>
    @CheckResult fun listener(requestListener: RequestListener<T>?): RequestBuilder<T>
    @CheckResult fun centerCrop(): RequestBuilder<T>
    @CheckResult fun centerInside(): RequestBuilder<T>
    @CheckResult fun circleCrop(): RequestBuilder<T>
    @CheckResult fun fitCenter(): RequestBuilder<T>
    @CheckResult fun dontAnimate(): RequestBuilder<T>
    @CheckResult fun transform(vararg transformations: Any): RequestBuilder<T>
    @CheckResult fun apply(options: com.bumptech.glide.request.RequestOptions): RequestBuilder<T>
    @CheckResult fun override(size: Int): RequestBuilder<T>
    @CheckResult fun override(width: Int, height: Int): RequestBuilder<T>
    @CheckResult fun transition(options: Any): RequestBuilder<T>
    @CheckResult fun diskCacheStrategy(strategy: Any): RequestBuilder<T>
    @CheckResult fun skipMemoryCache(skip: Boolean): RequestBuilder<T>
    @CheckResult fun onlyRetrieveFromCache(only: Boolean): RequestBuilder<T>
    @CheckResult fun signature(key: Any): RequestBuilder<T>
    @CheckResult fun dontTransform(): RequestBuilder<T>
    @CheckResult fun addListener(requestListener: RequestListener<T>?): RequestBuilder<T>
    fun into(view: ImageView): com.bumptech.glide.request.target.Target<T>
}

package com.bumptech.glide.request

class RequestOptions
interface RequestListener<R>

package com.bumptech.glide.request.target

interface Target<R> { companion object { const val SIZE_ORIGINAL = -2147483648 } }
abstract class CustomTarget<T>() : Any, com.bumptech.glide.request.target.Target<T> { constructor(width: Int, height: Int) }
