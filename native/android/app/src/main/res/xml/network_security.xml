<?xml version="1.0" encoding="utf-8"?>
<network-security-config>
    <base-config cleartextTrafficPermitted="false">
        <trust-anchors>
            <certificates src="system" />
            <!-- A school may be its own certificate authority. -->
            <certificates src="user" />
        </trust-anchors>
    </base-config>
</network-security-config>
