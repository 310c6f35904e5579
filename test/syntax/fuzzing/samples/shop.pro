# The shop's rules.
-dontwarn shop.legacy.**, !shop.legacy.Kept
-keep,allowobfuscation @shop.Keep public class * extends android.view.View {
    public <init>(android.content.Context, ...); # inflated
    *** get*();
}
-include "more rules.pro"
@other.pro
-keepattributes *Annotation*
