<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name" translatable="false">Adsum</string>
    <string name="pass">Adsum pass</string>
    <string name="running_channel">Attendance in progress</string>
</resources>
