# Rules as data. They run for any repository, with no flag.
rules:
  - id: StackTracePrinted
    message: Log the exception, since `printStackTrace()` reaches no crash report.
    forbid-call: { class: java.lang.Throwable, methods: [printStackTrace] }
    bad: |
      fun handle(error: Exception) = error.printStackTrace()
    good: |
      import android.util.Log

      fun handle(error: Exception) = Log.w("Sync", "Could not sync", error)
