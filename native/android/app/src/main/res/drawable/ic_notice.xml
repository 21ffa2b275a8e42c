<?xml version="1.0" encoding="utf-8"?>
<!-- The mark of src/main/app/public/icon.svg. -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="40"
    android:viewportHeight="40">
    <group android:translateX="-12" android:translateY="-12">
        <path
            android:pathData="M18,35 l10,11 l18,-27"
            android:strokeColor="#fff"
            android:strokeLineCap="round"
            android:strokeLineJoin="round"
            android:strokeWidth="6.5" />
        <path android:fillColor="#fff" android:pathData="M21.5,22 a5.5,5.5 0 1,0 11,0 a5.5,5.5 0 1,0 -11,0 z" />
    </group>
</vector>
