<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Tea timer</string>
    <string name="steeping">Steep green tea for two minutes</string>
</resources>
