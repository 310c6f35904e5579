# yaml-language-server: $schema=../../../schemas/rules.schema.json
vendor: { name: House rules }

rules:
  - id: LogUtilsNotUsed
    severity: error
    message: Log through `LogUtils`.
    forbid-call: { class: android.util.Log, methods: [v, d, i, w, e, wtf] }
    except-in: [com.example.LogUtils]
    replacement: com.example.LogUtils
    bad:
      - |
        import android.util.Log
        Log.d("Orders", "Loaded")
      - |
        import static android.util.Log.e;
        e("Orders", "Failed");
    good: |
      package com.example

      object LogUtils {
          fun d(tag: String, message: String) = android.util.Log.d(tag, message)
      }

  - id: MissingEntryPoint
    message: Annotate this screen with `@AndroidEntryPoint`.
    require-annotation:
      subclass-of: [androidx.appcompat.app.AppCompatActivity, androidx.fragment.app.Fragment]
      annotation: dagger.hilt.android.AndroidEntryPoint
    bad: |
      import androidx.fragment.app.DialogFragment

      class Receipt : DialogFragment()
    good: |
      import androidx.fragment.app.Fragment
      import dagger.hilt.android.AndroidEntryPoint

      abstract class Screen : Fragment()

      @AndroidEntryPoint
      class Orders : Screen()

  - id: MissingPullMode
    message: Set `pullMode`.
    require-attribute: { element: com.example.PullToRefresh, attribute: pullMode }
    bad: <com.example.PullToRefresh />
    good: <com.example.PullToRefresh app:pullMode="top" />

  - id: SampleId
    message: This string mentions lint.
    forbid-string: '\blint\b'
    bad: val advice = "Run lint first"
    good: val stone = "flint"
