import CoreLocation
import Foundation

/// Core Location, which alone sees iBeacons, and alone keeps an app running for a whole class. No position is read.
/// Runs on the main queue.
final class Locator: NSObject, CLLocationManagerDelegate {
    private let manager = CLLocationManager()
    private let onRanged: (CLBeacon) -> Void
    private var waiting: [Outcome] = []

    init(onRanged: @escaping (CLBeacon) -> Void) {
        self.onRanged = onRanged
        super.init()

        manager.delegate = self
        manager.desiredAccuracy = kCLLocationAccuracyThreeKilometers
        manager.pausesLocationUpdatesAutomatically = false
        manager.allowsBackgroundLocationUpdates = true
        manager.showsBackgroundLocationIndicator = true
    }

    func askPermission(_ outcome: @escaping Outcome) {
        waiting.append(outcome)

        if manager.authorizationStatus == .notDetermined {
            manager.requestWhenInUseAuthorization()
        } else {
            locationManagerDidChangeAuthorization(manager)
        }
    }

    /// Call it with permission, unless the list is empty.
    func range(_ uuids: Set<UUID>) -> Refusal? {
        if !uuids.isEmpty && !CLLocationManager.isRangingAvailable() {
            return Refusal(name: "NotSupportedError", message: "This phone can't range beacons.")
        }
        if !uuids.isEmpty && manager.accuracyAuthorization != .fullAccuracy {
            return Refusal(name: "NotAllowedError", message: "Beacons need Precise Location.")
        }

        let ranged = manager.rangedBeaconConstraints
        for constraint in ranged where !uuids.contains(constraint.uuid) {
            manager.stopRangingBeacons(satisfying: constraint)
        }
        for uuid in uuids.subtracting(ranged.map { $0.uuid }) {
            manager.startRangingBeacons(satisfying: CLBeaconIdentityConstraint(uuid: uuid))
        }

        return nil
    }

    func setAwake(_ isAwake: Bool) {
        if isAwake {
            manager.startUpdatingLocation()
        } else {
            manager.stopUpdatingLocation()
        }
    }

    func locationManagerDidChangeAuthorization(_ manager: CLLocationManager) {
        let status = manager.authorizationStatus
        if status == .notDetermined { return }

        let isGranted = status == .authorizedWhenInUse || status == .authorizedAlways
        let outcomes = waiting

        waiting = []
        for outcome in outcomes {
            outcome(isGranted ? nil : Refusal(name: "NotAllowedError", message: "Location is not permitted."))
        }
    }

    func locationManager(_ manager: CLLocationManager, didRange beacons: [CLBeacon], satisfying beaconConstraint: CLBeaconIdentityConstraint) {
        // A beacon that is no longer heard stays on the list for some seconds, with a strength of zero.
        for beacon in beacons where beacon.rssi != 0 {
            onRanged(beacon)
        }
    }

    // Core Location requires these two of whoever asks for updates.
    func locationManager(_ manager: CLLocationManager, didUpdateLocations locations: [CLLocation]) {}

    func locationManager(_ manager: CLLocationManager, didFailWithError error: Error) {
        NSLog("Location updates failed: %@", error.localizedDescription)
    }
}
