package com.example.app

import android.os.Bundle
import android.util.Log as AndroidLog
import androidx.appcompat.app.AppCompatActivity

class OrdersActivity : AppCompatActivity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        setContentView(R.layout.orders)
        AndroidLog.d("Orders", "Created")
    }
}
