<?xml version="1.0" encoding="utf-8"?>
<paths>
    <cache-path name="exports" path="exports/" />
    <!-- Where Capacitor puts a photo that is taken for a file field. -->
    <external-files-path name="pictures" path="Pictures/" />
</paths>
