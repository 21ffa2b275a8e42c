<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="pass">Pase de Adsum</string>
    <string name="running_channel">Asistencia en curso</string>
</resources>
