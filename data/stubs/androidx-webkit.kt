// WebKit: the common methods that need a feature of the installed WebView.
@file:Java
import android.webkit.WebSettings
import android.webkit.WebView
import androidx.annotation.RequiresFeature

package androidx.webkit

class WebViewFeature {
    companion object {
        const val ALGORITHMIC_DARKENING = "ALGORITHMIC_DARKENING"
        const val FORCE_DARK = "FORCE_DARK"
        const val FORCE_DARK_STRATEGY = "FORCE_DARK_STRATEGY"
        const val SAFE_BROWSING_ENABLE = "SAFE_BROWSING_ENABLE"
        const val DOCUMENT_START_SCRIPT = "DOCUMENT_START_SCRIPT"
        const val WEB_MESSAGE_LISTENER = "WEB_MESSAGE_LISTENER"
        fun isFeatureSupported(feature: String): Boolean
    }
}
interface ScriptHandler { fun remove() }
class WebSettingsCompat {
    companion object {
        @RequiresFeature(name = "ALGORITHMIC_DARKENING", enforcement = "androidx.webkit.WebViewFeature#isFeatureSupported")
        fun setAlgorithmicDarkeningAllowed(settings: WebSettings, allow: Boolean)
        @RequiresFeature(name = "FORCE_DARK", enforcement = "androidx.webkit.WebViewFeature#isFeatureSupported")
        fun setForceDark(settings: WebSettings, forceDarkMode: Int)
        @RequiresFeature(name = "FORCE_DARK_STRATEGY", enforcement = "androidx.webkit.WebViewFeature#isFeatureSupported")
        fun setForceDarkStrategy(settings: WebSettings, forceDarkBehavior: Int)
        @RequiresFeature(name = "SAFE_BROWSING_ENABLE", enforcement = "androidx.webkit.WebViewFeature#isFeatureSupported")
        fun setSafeBrowsingEnabled(settings: WebSettings, enabled: Boolean)
    }
}
class WebViewCompat {
    companion object {
        @RequiresFeature(name = "DOCUMENT_START_SCRIPT", enforcement = "androidx.webkit.WebViewFeature#isFeatureSupported")
        fun addDocumentStartJavaScript(webView: WebView, script: String, allowedOriginRules: Set<String>): ScriptHandler
        @RequiresFeature(name = "WEB_MESSAGE_LISTENER", enforcement = "androidx.webkit.WebViewFeature#isFeatureSupported")
        fun removeWebMessageListener(webView: WebView, jsObjectName: String)
    }
}
