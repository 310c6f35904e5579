// Overloads that differ from an older one only in the type of a number, whose level the sources cannot tell.
package android.graphics

class Paint {
    @RequiresApi(29) fun setColor(color: Long)
    @RequiresApi(29) fun setShadowLayer(radius: Float, dx: Float, dy: Float, shadowColor: Long)
}
class Canvas { @RequiresApi(29) fun drawColor(color: Long) }
class Bitmap { @RequiresApi(29) fun eraseColor(color: Long) }
class LinearGradient {
    @RequiresApi(29) constructor(x0: Float, y0: Float, x1: Float, y1: Float, color0: Long, color1: Long, tile: Shader.TileMode)
    @RequiresApi(29) constructor(x0: Float, y0: Float, x1: Float, y1: Float, colors: LongArray, positions: FloatArray, tile: Shader.TileMode)
}
class RadialGradient {
    @RequiresApi(29) constructor(x: Float, y: Float, radius: Float, centerColor: Long, edgeColor: Long, tile: Shader.TileMode)
    @RequiresApi(29) constructor(x: Float, y: Float, radius: Float, colors: LongArray, stops: FloatArray, tile: Shader.TileMode)
}
class SweepGradient {
    @RequiresApi(29) constructor(x: Float, y: Float, color0: Long, color1: Long)
    @RequiresApi(29) constructor(x: Float, y: Float, colors: LongArray, positions: FloatArray)
}
