package org.adsum.app;

import android.annotation.SuppressLint;
import android.bluetooth.BluetoothDevice;
import android.bluetooth.BluetoothGatt;
import android.bluetooth.BluetoothGattCharacteristic;
import android.bluetooth.BluetoothGattDescriptor;
import android.bluetooth.BluetoothGattServer;
import android.bluetooth.BluetoothGattServerCallback;
import android.bluetooth.BluetoothGattService;
import android.bluetooth.BluetoothManager;
import android.bluetooth.BluetoothProfile;
import android.content.Context;
import android.os.Handler;
import android.os.Looper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** The teacher's GATT service. A peer exists from its subscription to the outbox until it leaves or is dropped. */
@SuppressLint("MissingPermission")
@SuppressWarnings("deprecation") // The calls that replace setValue need Android 13.
final class DeskServer extends BluetoothGattServerCallback {
    interface Listener {
        void opened(String peer, int chunkBytes);

        void wrote(String peer, byte[] chunk);

        void closed(String peer);
    }

    private static final UUID SUBSCRIPTION = UUID.fromString("00002902-0000-1000-8000-00805f9b34fb");
    private static final int SMALLEST_MTU = 23;
    private static final int ATT_HEADER_BYTES = 3;

    /** A notification counts as sent before it is on the air. */
    private static final long LINGER_MS = 500;

    private final Map<String, BluetoothDevice> peers = new HashMap<>();
    private final Map<String, Integer> mtus = new HashMap<>();
    private final Map<String, Outcome> sending = new HashMap<>();
    private final Listener listener;
    private BluetoothGattServer server;
    private BluetoothGattCharacteristic outbox;
    private Outcome opening;

    DeskServer(Listener listener) {
        this.listener = listener;
    }

    synchronized void open(Context context, UUID serviceId, UUID inboxId, UUID outboxId, Outcome outcome) {
        int writable = BluetoothGattDescriptor.PERMISSION_READ | BluetoothGattDescriptor.PERMISSION_WRITE;
        outbox = new BluetoothGattCharacteristic(outboxId, BluetoothGattCharacteristic.PROPERTY_NOTIFY, 0);
        outbox.addDescriptor(new BluetoothGattDescriptor(SUBSCRIPTION, writable));

        BluetoothGattService service = new BluetoothGattService(serviceId, BluetoothGattService.SERVICE_TYPE_PRIMARY);
        service.addCharacteristic(outbox);
        service.addCharacteristic(
            new BluetoothGattCharacteristic(
                inboxId,
                BluetoothGattCharacteristic.PROPERTY_WRITE,
                BluetoothGattCharacteristic.PERMISSION_WRITE
            )
        );

        server = context.getSystemService(BluetoothManager.class).openGattServer(context, this);
        if (server != null && server.addService(service)) opening = outcome;
        else outcome.fail("InvalidStateError", "The GATT server could not be opened.");
    }

    synchronized void send(String peer, byte[] chunk, Outcome outcome) {
        BluetoothDevice device = peers.get(peer);

        outbox.setValue(chunk);
        if (device != null && server.notifyCharacteristicChanged(device, outbox, false)) sending.put(peer, outcome);
        else outcome.fail("NetworkError", "The connection has ended.");
    }

    synchronized void drop(String peer) {
        BluetoothDevice device = forget(peer);
        if (device != null) new Handler(Looper.getMainLooper()).postDelayed(() -> hangUp(device), LINGER_MS);
    }

    synchronized void close() {
        if (opening != null) opening.fail("InvalidStateError", "The desk has closed.");
        opening = null;

        for (String peer : new ArrayList<>(peers.keySet())) hangUp(forget(peer));
        if (server != null) server.close();
        server = null;
    }

    @Override
    public synchronized void onServiceAdded(int status, BluetoothGattService service) {
        if (opening == null) return;

        if (status == BluetoothGatt.GATT_SUCCESS) opening.succeed();
        else opening.fail("NotSupportedError", "Adding the service failed with status " + status + ".");
        opening = null;
    }

    @Override
    public synchronized void onMtuChanged(BluetoothDevice device, int mtu) {
        mtus.put(device.getAddress(), mtu);
    }

    @Override
    public synchronized void onConnectionStateChange(BluetoothDevice device, int status, int state) {
        if (state != BluetoothProfile.STATE_DISCONNECTED) return;

        mtus.remove(device.getAddress());
        leave(device.getAddress());
    }

    @Override
    public synchronized void onDescriptorReadRequest(BluetoothDevice device, int request, int offset, BluetoothGattDescriptor descriptor) {
        byte[] value = peers.containsKey(device.getAddress())
            ? BluetoothGattDescriptor.ENABLE_NOTIFICATION_VALUE
            : BluetoothGattDescriptor.DISABLE_NOTIFICATION_VALUE;

        respond(device, request, BluetoothGatt.GATT_SUCCESS, value);
    }

    @Override
    public synchronized void onDescriptorWriteRequest(
        BluetoothDevice device, int request, BluetoothGattDescriptor descriptor,
        boolean isPrepared, boolean needsResponse, int offset, byte[] value
    ) {
        String peer = device.getAddress();

        if (needsResponse) respond(device, request, BluetoothGatt.GATT_SUCCESS, value);
        leave(peer);
        if (server == null || !Arrays.equals(value, BluetoothGattDescriptor.ENABLE_NOTIFICATION_VALUE)) return;

        // A server can cancel only a connection that it has claimed.
        server.connect(device, false);
        peers.put(peer, device);
        listener.opened(peer, mtus.getOrDefault(peer, SMALLEST_MTU) - ATT_HEADER_BYTES);
    }

    @Override
    public synchronized void onCharacteristicWriteRequest(
        BluetoothDevice device, int request, BluetoothGattCharacteristic characteristic,
        boolean isPrepared, boolean needsResponse, int offset, byte[] value
    ) {
        boolean isTaken = !isPrepared && peers.containsKey(device.getAddress());

        if (needsResponse) respond(device, request, isTaken ? BluetoothGatt.GATT_SUCCESS : BluetoothGatt.GATT_WRITE_NOT_PERMITTED, value);
        if (isTaken) listener.wrote(device.getAddress(), value);
    }

    @Override
    public synchronized void onNotificationSent(BluetoothDevice device, int status) {
        Outcome outcome = sending.remove(device.getAddress());
        if (outcome == null) return;

        if (status == BluetoothGatt.GATT_SUCCESS) outcome.succeed();
        else outcome.fail("NetworkError", "Notifying failed with status " + status + ".");
    }

    private void respond(BluetoothDevice device, int request, int status, byte[] value) {
        if (server != null) server.sendResponse(device, request, status, 0, value);
    }

    private synchronized void hangUp(BluetoothDevice device) {
        if (server != null && !peers.containsKey(device.getAddress())) server.cancelConnection(device);
    }

    private void leave(String peer) {
        if (forget(peer) != null) listener.closed(peer);
    }

    private BluetoothDevice forget(String peer) {
        Outcome unsent = sending.remove(peer);
        if (unsent != null) unsent.fail("NetworkError", "The connection has ended.");

        return peers.remove(peer);
    }
}
