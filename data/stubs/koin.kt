// Koin: what is injected has the type that was asked for.
import android.content.ComponentCallbacks

package org.koin.core.component

interface KoinComponent
fun <T> KoinComponent.get(qualifier: Any? = null, parameters: (() -> Any)? = null): T
fun <T> KoinComponent.inject(qualifier: Any? = null, mode: Any = TODO(), parameters: (() -> Any)? = null): kotlin.Lazy<T>

package org.koin.android.ext.android

fun <T> ComponentCallbacks.get(qualifier: Any? = null, parameters: (() -> Any)? = null): T
fun <T> ComponentCallbacks.inject(qualifier: Any? = null, mode: Any = TODO(), parameters: (() -> Any)? = null): kotlin.Lazy<T>
