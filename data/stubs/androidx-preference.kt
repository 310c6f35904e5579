// androidx.preference.
@file:Java
import androidx.annotation.*
import androidx.fragment.app.DialogFragment
import androidx.fragment.app.Fragment

package androidx.preference

class Preference : Any, Comparable<Preference> {
    constructor(context: Context)
    constructor(context: Context, attrs: AttributeSet)
    constructor(context: Context, attrs: AttributeSet, defStyleAttr: Int)
    constructor(context: Context, attrs: AttributeSet, defStyleAttr: Int, defStyleRes: Int)
    fun getContext(): Context
    fun getKey(): String
    fun setKey(key: String)
    fun getTitle(): CharSequence
    fun setTitle(title: CharSequence)
    fun setTitle(titleResId: Int)
    fun getSummary(): CharSequence
    fun setSummary(summary: CharSequence)
    fun setSummary(summaryResId: Int)
    fun getIcon(): Drawable
    fun setIcon(icon: Drawable)
    fun setIcon(iconResId: Int)
    fun isEnabled(): Boolean
    fun setEnabled(enabled: Boolean)
    fun isVisible(): Boolean
    fun setVisible(visible: Boolean)
    fun getIntent(): Intent
    fun setIntent(intent: Intent)
    fun getExtras(): Bundle
    fun getParent(): PreferenceGroup
    fun getSharedPreferences(): SharedPreferences
    fun getPreferenceManager(): PreferenceManager
    fun getOnPreferenceChangeListener(): OnPreferenceChangeListener
    fun setOnPreferenceChangeListener(listener: OnPreferenceChangeListener)
    fun getOnPreferenceClickListener(): OnPreferenceClickListener
    fun setOnPreferenceClickListener(listener: OnPreferenceClickListener)
    fun setDefaultValue(defaultValue: Any)
    fun setSummaryProvider(summaryProvider: SummaryProvider<*>)
    fun isIconSpaceReserved(): Boolean
    fun setIconSpaceReserved(iconSpaceReserved: Boolean)
    fun isSingleLineTitle(): Boolean
    fun setSingleLineTitle(singleLineTitle: Boolean)
    fun getLayoutResource(): Int
    fun setLayoutResource(layoutResId: Int)
    protected fun notifyChanged()
    fun onBindViewHolder(holder: PreferenceViewHolder)
    protected fun getPersistedString(defaultReturnValue: String): String
    protected fun getPersistedInt(defaultReturnValue: Int): Int
    interface OnPreferenceChangeListener { fun onPreferenceChange(preference: Preference, newValue: Any): Boolean }
    interface OnPreferenceClickListener { fun onPreferenceClick(preference: Preference): Boolean }
    interface SummaryProvider<T : Preference> { fun provideSummary(preference: T): CharSequence }
    class BaseSavedState : android.view.AbsSavedState
}
abstract class PreferenceGroup : Preference {
    fun <T : Preference> findPreference(key: CharSequence): T
    fun getPreference(index: Int): Preference
    fun getPreferenceCount(): Int
    fun addPreference(preference: Preference): Boolean
    fun removePreference(preference: Preference): Boolean
}
class PreferenceCategory : PreferenceGroup
class PreferenceScreen : PreferenceGroup
abstract class DialogPreference : Preference
class EditTextPreference : DialogPreference {
    fun getText(): String
    fun setText(text: String)
    fun setOnBindEditTextListener(listener: OnBindEditTextListener)
    interface OnBindEditTextListener { fun onBindEditText(editText: EditText) }
}
class ListPreference : DialogPreference {
    fun getValue(): String
    fun setValue(value: String)
    fun getEntry(): CharSequence
    fun getEntries(): Array<CharSequence>
    fun getEntryValues(): Array<CharSequence>
    fun setEntries(entries: Array<CharSequence>)
    fun setEntries(@ArrayRes entriesResId: Int)
    fun setEntryValues(entryValues: Array<CharSequence>)
    fun setEntryValues(@ArrayRes entryValuesResId: Int)
    fun findIndexOfValue(value: String): Int
}
class DropDownPreference : ListPreference
class MultiSelectListPreference : DialogPreference { fun getValues(): Set<String> }
class SeekBarPreference : Preference {
    fun getValue(): Int
    fun setValue(value: Int)
}
abstract class TwoStatePreference : Preference {
    fun isChecked(): Boolean
    fun setChecked(checked: Boolean)
}
class CheckBoxPreference : TwoStatePreference
class SwitchPreference : TwoStatePreference
class SwitchPreferenceCompat : TwoStatePreference
abstract class PreferenceDataStore
class PreferenceViewHolder : RecyclerView.ViewHolder { fun findViewById(@IdRes id: Int): View }
class PreferenceManager {
    companion object { fun getDefaultSharedPreferences(context: Context): SharedPreferences }
    fun getContext(): Context
    fun getSharedPreferences(): SharedPreferences
    fun createPreferenceScreen(context: Context): PreferenceScreen
    fun <T : Preference> findPreference(key: CharSequence): T
}
abstract class PreferenceFragmentCompat() : Fragment {
    abstract fun onCreatePreferences(savedInstanceState: Bundle, rootKey: String)
    fun <T : Preference> findPreference(key: CharSequence): T
    fun addPreferencesFromResource(@XmlRes preferencesResId: Int)
    fun setPreferencesFromResource(@XmlRes preferencesResId: Int, key: String)
    fun getPreferenceManager(): PreferenceManager
    fun getPreferenceScreen(): PreferenceScreen
    fun getListView(): RecyclerView
    interface OnPreferenceStartFragmentCallback { fun onPreferenceStartFragment(caller: PreferenceFragmentCompat, pref: Preference): Boolean }
}
abstract class PreferenceDialogFragmentCompat() : DialogFragment, DialogInterface.OnClickListener {
    fun getPreference(): DialogPreference
    @CallSuper protected fun onBindDialogView(view: View)
}
class EditTextPreferenceDialogFragmentCompat() : PreferenceDialogFragmentCompat
class ListPreferenceDialogFragmentCompat() : PreferenceDialogFragmentCompat
