<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application android:icon="@android:drawable/sym_def_app_icon">
        <activity android:name=".OrdersActivity" android:exported="false" />
    </application>
</manifest>
