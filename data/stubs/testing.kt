// JUnit 4 and AndroidX's test support.
@file:Java

package org.junit

annotation class Test
annotation class Before
annotation class After
annotation class BeforeClass
annotation class AfterClass
annotation class Rule
annotation class Ignore { fun value(): String }
class Assert {
    companion object {
        fun assertTrue(condition: Boolean)
        fun assertTrue(message: String, condition: Boolean)
        fun assertFalse(condition: Boolean)
        fun assertFalse(message: String, condition: Boolean)
        fun assertNull(actual: Any)
        fun assertNull(message: String, actual: Any)
        fun assertNotNull(actual: Any)
        fun assertNotNull(message: String, actual: Any)
        fun assertEquals(expected: Any, actual: Any)
        fun assertEquals(expected: Long, actual: Long)
        fun assertEquals(expected: Double, actual: Double, delta: Double)
        fun assertEquals(message: String, expected: Any, actual: Any)
        fun assertEquals(message: String, expected: Double, actual: Double, delta: Double)
        fun <T : Throwable> assertThrows(expectedThrowable: Class<T>, runnable: ThrowingRunnable): T
        fun fail()
        fun fail(message: String)
    }
}
class Assume {
    companion object {
        fun assumeTrue(condition: Boolean)
        fun assumeTrue(message: String, condition: Boolean)
        fun assumeFalse(condition: Boolean)
        fun assumeFalse(message: String, condition: Boolean)
    }
}

package org.junit.function

interface ThrowingRunnable { fun run() }

package org.junit.runner

annotation class RunWith { fun value(): Class<*> }

package androidx.test.core.app

class ApplicationProvider {
    companion object { fun <T : Context> getApplicationContext(): T }
}

package androidx.test.platform.app

class InstrumentationRegistry {
    companion object { fun getInstrumentation(): Instrumentation }
}

package androidx.test.filters

annotation class SdkSuppress {
    fun minSdkVersion(): Int
    fun maxSdkVersion(): Int
}
