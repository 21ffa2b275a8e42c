<?xml version="1.0" encoding="utf-8"?>
<!-- The mark of src/main/app/public/icon.svg. -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="96"
    android:viewportHeight="96">
    <group android:translateX="16" android:translateY="16">
        <path
            android:pathData="M18,35 l10,11 l18,-27"
            android:strokeColor="#fff"
            android:strokeLineCap="round"
            android:strokeLineJoin="round"
            android:strokeWidth="6.5" />
        <path android:fillColor="#ffd43b" android:pathData="M21.5,22 a5.5,5.5 0 1,0 11,0 a5.5,5.5 0 1,0 -11,0 z" />
    </group>
</vector>
