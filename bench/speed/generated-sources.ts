// The files of one screen of a generated project.

export interface Screen {
  readonly module: string;
  readonly name: string;
}

const FIELDS = ["title", "owner", "place", "note", "status", "summary"];

const each = (write: (field: string, Field: string) => string): string =>
  FIELDS.map((field) => write(field, field.charAt(0).toUpperCase() + field.slice(1))).join("\n");

export function activity({ module, name }: Screen): string {
  const key = name.toLowerCase();
  return `package com.example.${module}

import android.content.Intent
import android.os.Build
import android.os.Bundle
import android.view.View
import android.widget.TextView
import android.widget.Toast
import androidx.appcompat.app.AppCompatActivity

class ${name}Activity : AppCompatActivity() {
    private val model by lazy { ${name}ViewModel(applicationContext) }

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        setContentView(R.layout.${key})
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.O_MR1) setShowWhenLocked(true)
${each((_, Field) => `        show${Field}(model.state)`)}
    }
${each(
  (field, Field) => `
    /** Shows the ${field}, and shares it on a click. */
    private fun show${Field}(state: ${name}State) {
        val view = findViewById<TextView>(R.id.${key}_${field})
        view.text = getString(R.string.${key}_${field}, state.${field})
        view.visibility = if (state.${field}.isBlank()) View.GONE else View.VISIBLE
        view.setOnClickListener {
            val intent = Intent(Intent.ACTION_SEND).apply { putExtra(Intent.EXTRA_TEXT, state.${field}) }
            if (model.change${Field}(view.text.toString())) startActivity(intent)
            else Toast.makeText(this, view.text, Toast.LENGTH_SHORT).show()
        }
    }`,
)}
}
`;
}

export function viewModel({ module, name }: Screen, used: Screen): string {
  return `package com.example.${module}

import android.content.Context
import android.util.Log
import androidx.lifecycle.ViewModel
import com.example.${used.module}.${used.name}Repository

data class ${name}State(
${each((field) => `    val ${field}: String = "",`)}
)

class ${name}ViewModel(context: Context) : ViewModel() {
    private val own = ${name}Repository(context)
    private val shared = ${used.name}Repository(context)
    var state = ${name}State()
        private set
${each(
  (field, Field) => `
    /** False when the ${field} is empty or has been used before. */
    fun change${Field}(value: String): Boolean {
        val known = shared.read${Field}s().filter { it.isNotEmpty() }.map { it.trim() }
        when {
            value.isBlank() -> return false
            value in known -> Log.d("${name}", "The ${field} is one of \${known.size}")
            else -> own.add${Field}(value)
        }
        state = state.copy(${field} = value)
        return known.none { it.equals(value, ignoreCase = true) }
    }`,
)}
}
`;
}

export function repository({ module, name }: Screen): string {
  return `package com.example.${module}

import android.content.Context
import android.content.SharedPreferences

class ${name}Repository(context: Context) {
    private val preferences: SharedPreferences = context.getSharedPreferences("${name}", Context.MODE_PRIVATE)
${each(
  (field, Field) => `
    /** Every ${field} that has been stored, in order. */
    fun read${Field}s(): List<String> {
        val stored = preferences.getString("${field}", null) ?: return emptyList()
        return stored.split(",").sorted()
    }

    fun add${Field}(value: String) {
        val all = (read${Field}s() + value).distinct().takeLast(100)
        preferences.edit().putString("${field}", all.joinToString(",")).apply()
    }`,
)}
}
`;
}

export function layout({ name }: Screen): string {
  return `<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">
${each(
  (field) => `
    <TextView
        android:id="@+id/${name.toLowerCase()}_${field}"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:padding="16dp"
        android:textSize="16sp" />`,
)}
</LinearLayout>
`;
}

export function strings(screens: readonly Screen[], locale: string): string {
  const entries = screens.map(({ name }) =>
    each((field) => `    <string name="${name.toLowerCase()}_${field}">The ${field} (${locale}) is now %1$s</string>`),
  );
  return `<resources>\n${entries.join("\n")}\n</resources>\n`;
}
