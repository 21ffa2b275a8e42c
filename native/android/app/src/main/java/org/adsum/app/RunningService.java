package org.adsum.app;

import android.Manifest;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.IBinder;
import android.os.PowerManager;
import android.util.Log;

/** Keeps the process and the processor going, since the scanning is timed by the page. */
public class RunningService extends Service {
    private static final String CHANNEL = "running";
    private static final String TITLE = "title";
    private static final String TEXT = "text";

    /** Beyond the ids of src/notices.ts. */
    private static final int NOTICE_ID = 1000;

    /** In case the page never ends it. */
    private static final long LONGEST_MS = 12 * 60 * 60 * 1000L;

    private PowerManager.WakeLock wakeLock;

    static Intent intent(Context context, String title, String text) {
        return new Intent(context, RunningService.class).putExtra(TITLE, title).putExtra(TEXT, text);
    }

    @Override
    public void onCreate() {
        wakeLock = getSystemService(PowerManager.class).newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "adsum:running");
        wakeLock.setReferenceCounted(false);

        String name = getString(R.string.running_channel);
        getSystemService(NotificationManager.class)
            .createNotificationChannel(new NotificationChannel(CHANNEL, name, NotificationManager.IMPORTANCE_LOW));
    }

    @Override
    public int onStartCommand(Intent intent, int flags, int startId) {
        Notification notice = notice(intent);

        try {
            if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.Q) startForeground(NOTICE_ID, notice, types());
            else startForeground(NOTICE_ID, notice);
            wakeLock.acquire(LONGEST_MS);
        } catch (SecurityException | IllegalStateException refusal) {
            // Android refuses an app that is out of sight. The plugin asks again when it is back.
            Log.w("Adsum", "The service could not come to the foreground.", refusal);
        }

        // Without the page there is nothing to restart for.
        return START_NOT_STICKY;
    }

    @Override
    public void onDestroy() {
        wakeLock.release();
    }

    @Override
    public IBinder onBind(Intent intent) {
        return null;
    }

    /** Scan results count as location, but claiming that type without the permission is an error. */
    private int types() {
        boolean mayLocate = checkSelfPermission(Manifest.permission.ACCESS_FINE_LOCATION) == PackageManager.PERMISSION_GRANTED;

        return ServiceInfo.FOREGROUND_SERVICE_TYPE_CONNECTED_DEVICE | (mayLocate ? ServiceInfo.FOREGROUND_SERVICE_TYPE_LOCATION : 0);
    }

    private Notification notice(Intent intent) {
        Intent open = new Intent(this, MainActivity.class);

        return new Notification.Builder(this, CHANNEL)
            .setSmallIcon(R.drawable.ic_notice)
            .setContentTitle(intent.getStringExtra(TITLE))
            .setContentText(intent.getStringExtra(TEXT))
            .setContentIntent(PendingIntent.getActivity(this, 0, open, PendingIntent.FLAG_IMMUTABLE))
            .setOngoing(true)
            .build();
    }
}
