package com.example.legacy;

import android.util.Log;

/** The source of legacy.jar, which stands for a library that a team has only in compiled form. */
public class Tracker {
    public void track(String event) {
        Log.i("Tracker", event);
    }
}
