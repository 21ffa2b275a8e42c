<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="brand">#3b5bdb</color>
</resources>
