package org.adsum.app;

import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothManager;
import android.bluetooth.le.BluetoothLeAdvertiser;
import android.content.Intent;
import android.os.Build;
import android.util.Log;
import com.getcapacitor.JSObject;
import com.getcapacitor.PermissionState;
import com.getcapacitor.Plugin;
import com.getcapacitor.PluginCall;
import com.getcapacitor.PluginMethod;
import com.getcapacitor.annotation.CapacitorPlugin;
import com.getcapacitor.annotation.Permission;
import com.getcapacitor.annotation.PermissionCallback;
import java.util.Base64;
import java.util.UUID;

/** The Android side of src/own-plugin.ts. Its state belongs to the main thread. */
@CapacitorPlugin(
    name = "Adsum",
    permissions = @Permission(alias = AdsumPlugin.ADVERTISE, strings = "android.permission.BLUETOOTH_ADVERTISE")
)
public class AdsumPlugin extends Plugin implements DeskServer.Listener {
    static final String ADVERTISE = "advertise";

    private interface Work {
        void run() throws Exception;
    }

    private DeskServer desk;
    private DeskAdvertiser advertiser;
    private Intent running;

    @PluginMethod
    public void createKey(PluginCall call) {
        attempt(call, () -> call.resolve(withBytes(Keys.create(call.getString("id")))));
    }

    @PluginMethod
    public void sign(PluginCall call) {
        attempt(call, () -> call.resolve(withBytes(Pass.sign(Keys.find(call.getString("id")), call.getString("text")))));
    }

    @PluginMethod
    public void removeKey(PluginCall call) {
        attempt(call, () -> {
            Keys.remove(call.getString("id"));
            call.resolve();
        });
    }

    @PluginMethod
    public void openDesk(PluginCall call) {
        if (mayAdvertise()) openPermittedDesk(call);
        else requestPermissionForAlias(ADVERTISE, call, "openPermittedDesk");
    }

    @PermissionCallback
    private void openPermittedDesk(PluginCall call) {
        onMain(call, () -> {
            if (!mayAdvertise()) throw new SecurityException("Advertising is not permitted.");

            BluetoothAdapter adapter = getContext().getSystemService(BluetoothManager.class).getAdapter();
            BluetoothLeAdvertiser system = adapter.getBluetoothLeAdvertiser();
            if (!adapter.isEnabled()) throw new IllegalStateException("Bluetooth is off.");
            if (system == null) throw new UnsupportedOperationException("This phone can't advertise.");

            UUID service = uuid(call, "service");
            advertiser = new DeskAdvertiser(system, service);
            desk = new DeskServer(this);
            desk.open(getContext(), service, uuid(call, "inbox"), uuid(call, "outbox"), outcome(call));
        });
    }

    @PluginMethod
    public void advertise(PluginCall call) {
        onMain(call, () -> {
            if (advertiser == null) throw new IllegalStateException("The desk is closed.");
            advertiser.advertise(call.getInt("company"), bytes(call), outcome(call));
        });
    }

    @PluginMethod
    public void sendToPeer(PluginCall call) {
        onMain(call, () -> {
            if (desk == null) throw new IllegalStateException("The desk is closed.");
            desk.send(call.getString("peer"), bytes(call), outcome(call));
        });
    }

    @PluginMethod
    public void dropPeer(PluginCall call) {
        resolveOnMain(call, () -> {
            if (desk != null) desk.drop(call.getString("peer"));
        });
    }

    @PluginMethod
    public void closeDesk(PluginCall call) {
        resolveOnMain(call, this::endDesk);
    }

    @PluginMethod
    public void startRunning(PluginCall call) {
        resolveOnMain(call, () -> {
            running = RunningService.intent(getContext(), call.getString("title"), call.getString("text"));
            // Not startForegroundService, which ends in a crash if the service is stopped or refused before it shows.
            getContext().startService(running);
            webView().setAwake(true);
        });
    }

    @PluginMethod
    public void stopRunning(PluginCall call) {
        resolveOnMain(call, () -> {
            endService();
            webView().setAwake(false);
        });
    }

    @PluginMethod
    public void offerPass(PluginCall call) {
        // Capacitor's getLong misses a number that fits in an int.
        long clockOffsetMs = call.getData().optLong("clockOffsetMs");

        resolveOnMain(call, () -> PassService.offer(getContext(), call.getString("keyId"), clockOffsetMs));
    }

    @PluginMethod
    public void setKiosk(PluginCall call) {
        resolveOnMain(call, () -> new Kiosk(getActivity()).set(call.getBoolean("isOn", false)));
    }

    @Override
    public void opened(String peer, int chunkBytes) {
        notifyListeners("peerOpened", new JSObject().put("peer", peer).put("chunkBytes", chunkBytes));
    }

    @Override
    public void wrote(String peer, byte[] chunk) {
        notifyListeners("peerWrote", withBytes(chunk).put("peer", peer));
    }

    @Override
    public void closed(String peer) {
        notifyListeners("peerClosed", new JSObject().put("peer", peer));
    }

    /** The service may have been refused meanwhile, or location may have been granted since it started. */
    @Override
    protected void handleOnResume() {
        if (running == null) return;

        try {
            getContext().startService(running);
            webView().setAwake(true);
        } catch (IllegalStateException refusal) {
            Log.w("Adsum", "The service could not be started.", refusal);
        }
    }

    @Override
    protected void handleOnDestroy() {
        endDesk();
        endService();
    }

    private void endDesk() {
        if (advertiser != null) advertiser.stop();
        if (desk != null) desk.close();
        advertiser = null;
        desk = null;
    }

    private void endService() {
        if (running != null) getContext().stopService(running);
        running = null;
    }

    private boolean mayAdvertise() {
        return Build.VERSION.SDK_INT < Build.VERSION_CODES.S || getPermissionState(ADVERTISE) == PermissionState.GRANTED;
    }

    private AwakeWebView webView() {
        return (AwakeWebView) getBridge().getWebView();
    }

    private void onMain(PluginCall call, Work work) {
        getActivity().runOnUiThread(() -> attempt(call, work));
    }

    private void resolveOnMain(PluginCall call, Work work) {
        onMain(call, () -> {
            work.run();
            call.resolve();
        });
    }

    /** An exception that escaped would end the app. */
    private static void attempt(PluginCall call, Work work) {
        try {
            work.run();
        } catch (SecurityException error) {
            call.reject(error.getMessage(), "NotAllowedError");
        } catch (IllegalStateException error) {
            call.reject(error.getMessage(), "InvalidStateError");
        } catch (UnsupportedOperationException error) {
            call.reject(error.getMessage(), "NotSupportedError");
        } catch (Exception error) {
            call.reject(error.toString(), error);
        }
    }

    private static Outcome outcome(PluginCall call) {
        return new Outcome() {
            @Override
            public void succeed() {
                call.resolve();
            }

            @Override
            public void fail(String name, String message) {
                call.reject(message, name);
            }
        };
    }

    private static UUID uuid(PluginCall call, String name) {
        return UUID.fromString(call.getString(name));
    }

    private static byte[] bytes(PluginCall call) {
        return Base64.getDecoder().decode(call.getString("bytes"));
    }

    private static JSObject withBytes(byte[] bytes) {
        return new JSObject().put("bytes", Base64.getEncoder().encodeToString(bytes));
    }
}
