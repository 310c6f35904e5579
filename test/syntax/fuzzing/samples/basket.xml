<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE resources [<!ENTITY shop "Corner &#83;hop"><!ENTITY title "&shop; basket">]>
<resources xmlns:tools="http://schemas.android.com/tools" tools:locale='en'>
    <!-- Shown above the list. -->
    <string name="title" tools:ignore="Typos">&title; &amp; <b>%1$s</b></string>
    <string name = "help"><![CDATA[<a href="x">Help</a>]]></string>
    <?editor fold?>
    <item name="row" type="id" />
</resources>
