package com.example

import android.content.Context
import android.util.AttributeSet
import android.widget.FrameLayout

open class PullToRefresh(context: Context, attributes: AttributeSet?) : FrameLayout(context, attributes)
