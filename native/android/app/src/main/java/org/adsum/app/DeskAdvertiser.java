package org.adsum.app;

import android.annotation.SuppressLint;
import android.bluetooth.le.AdvertiseData;
import android.bluetooth.le.AdvertisingSet;
import android.bluetooth.le.AdvertisingSetCallback;
import android.bluetooth.le.AdvertisingSetParameters;
import android.bluetooth.le.BluetoothLeAdvertiser;
import android.os.ParcelUuid;
import android.util.Log;
import java.util.UUID;

/** Changes the token in place: advertising anew would change the phone's address. Runs on the main thread. */
@SuppressLint("MissingPermission")
final class DeskAdvertiser extends AdvertisingSetCallback {
    private static final AdvertisingSetParameters PARAMETERS = new AdvertisingSetParameters.Builder()
        .setLegacyMode(true)
        .setConnectable(true)
        .setScannable(true)
        .setInterval(AdvertisingSetParameters.INTERVAL_LOW)
        .setTxPowerLevel(AdvertisingSetParameters.TX_POWER_HIGH)
        .build();

    private final BluetoothLeAdvertiser advertiser;
    private final UUID service;
    private AdvertisingSet running;
    private Outcome pending;

    DeskAdvertiser(BluetoothLeAdvertiser advertiser, UUID service) {
        this.advertiser = advertiser;
        this.service = service;
    }

    void advertise(int company, byte[] token, Outcome outcome) {
        // The flags, the UUID and a token of 6 bytes fill all 31 bytes.
        AdvertiseData data = new AdvertiseData.Builder()
            .addServiceUuid(new ParcelUuid(service))
            .addManufacturerData(company, token)
            .build();

        if (running == null) advertiser.startAdvertisingSet(PARAMETERS, data, null, null, null, this);
        else running.setAdvertisingData(data);
        pending = outcome;
    }

    void stop() {
        if (pending != null) pending.fail("InvalidStateError", "The desk has closed.");
        pending = null;

        try {
            advertiser.stopAdvertisingSet(this);
        } catch (RuntimeException error) {
            // It may throw once Bluetooth is off, which has ended the advertising anyway.
            Log.w("Adsum", "Advertising could not be stopped.", error);
        }
    }

    @Override
    public void onAdvertisingSetStarted(AdvertisingSet set, int power, int status) {
        running = set;
        settle(status);
    }

    @Override
    public void onAdvertisingDataSet(AdvertisingSet set, int status) {
        settle(status);
    }

    private void settle(int status) {
        if (pending == null) return;

        if (status == ADVERTISE_SUCCESS) pending.succeed();
        else pending.fail("NotSupportedError", "Advertising failed with status " + status + ".");
        pending = null;
    }
}
