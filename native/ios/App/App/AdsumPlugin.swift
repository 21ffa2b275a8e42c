import Capacitor
import CoreBluetooth
import CoreLocation
import Foundation
import WebKit

/// The iOS side of src/own-plugin.ts. Its state belongs to the main queue.
@objc(AdsumPlugin)
public class AdsumPlugin: CAPPlugin, CAPBridgedPlugin {
    public let identifier = "AdsumPlugin"
    public let jsName = "Adsum"
    public let pluginMethods: [CAPPluginMethod] = [
        CAPPluginMethod(name: "createKey", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "sign", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "removeKey", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "openDesk", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "advertise", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "sendToPeer", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "dropPeer", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "closeDesk", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "startRunning", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "stopRunning", returnType: CAPPluginReturnPromise),
        CAPPluginMethod(name: "rangeBeacons", returnType: CAPPluginReturnPromise)
    ]

    private var desk: DeskServer?
    private var heartbeat: Timer?
    private lazy var locator: Locator = Locator(onRanged: { [weak self] beacon in
        self?.notifyListeners("beaconRanged", data: [
            "uuid": beacon.uuid.uuidString, "major": beacon.major.intValue, "minor": beacon.minor.intValue, "rssi": beacon.rssi
        ])
    })

    @objc func createKey(_ call: CAPPluginCall) {
        answerWithBytes(call) { try Keys.create(call.getString("id", "")) }
    }

    @objc func sign(_ call: CAPPluginCall) {
        answerWithBytes(call) { try Keys.sign(call.getString("id", ""), text: call.getString("text", "")) }
    }

    @objc func removeKey(_ call: CAPPluginCall) {
        answerWithBytes(call) {
            try Keys.remove(call.getString("id", ""))
            return Data()
        }
    }

    @objc func openDesk(_ call: CAPPluginCall) {
        onMain(call) { outcome in
            self.desk = DeskServer(
                service: CBUUID(string: call.getString("service", "")),
                inbox: CBUUID(string: call.getString("inbox", "")),
                outbox: CBUUID(string: call.getString("outbox", "")),
                emit: { name, data in self.notifyListeners(name, data: data) }
            )
            self.desk?.open(outcome)
        }
    }

    @objc func advertise(_ call: CAPPluginCall) {
        atDesk(call) { desk, outcome in desk.advertise(name: call.getString("name", ""), outcome) }
    }

    @objc func sendToPeer(_ call: CAPPluginCall) {
        guard let chunk = Data(base64Encoded: call.getString("bytes", "")) else { return call.reject("The bytes are not base64.") }

        atDesk(call) { desk, outcome in desk.send(chunk, to: call.getString("peer", ""), outcome) }
    }

    @objc func dropPeer(_ call: CAPPluginCall) {
        onMain(call) { outcome in
            self.desk?.drop(call.getString("peer", ""))
            outcome(nil)
        }
    }

    @objc func closeDesk(_ call: CAPPluginCall) {
        onMain(call) { outcome in
            self.desk?.close()
            self.desk = nil
            outcome(nil)
        }
    }

    /// iOS shows its own sign of location in use, and no notice of ours.
    @objc func startRunning(_ call: CAPPluginCall) {
        onMain(call) { outcome in
            self.locator.askPermission { refusal in
                self.setAwake(refusal == nil)
                outcome(refusal)
            }
        }
    }

    @objc func stopRunning(_ call: CAPPluginCall) {
        onMain(call) { outcome in
            self.setAwake(false)
            outcome(nil)
        }
    }

    @objc func rangeBeacons(_ call: CAPPluginCall) {
        let texts = call.getArray("uuids", String.self) ?? []
        if let bad = texts.first(where: { UUID(uuidString: $0) == nil }) { return call.reject("\(bad) is not a UUID.") }

        let uuids = Set(texts.compactMap { UUID(uuidString: $0) })

        onMain(call) { outcome in
            if uuids.isEmpty { return outcome(self.locator.range(uuids)) }

            self.locator.askPermission { refusal in outcome(refusal ?? self.locator.range(uuids)) }
        }
    }

    /// The page has a process of its own, which WebKit lets run in the background while it has a script to evaluate.
    private func setAwake(_ isAwake: Bool) {
        locator.setAwake(isAwake)
        heartbeat?.invalidate()
        guard isAwake else { return }

        heartbeat = Timer.scheduledTimer(withTimeInterval: 1, repeats: true) { [weak self] _ in
            self?.webView?.evaluateJavaScript("0", completionHandler: nil)
        }
    }

    private func onMain(_ call: CAPPluginCall, _ work: @escaping (@escaping Outcome) -> Void) {
        DispatchQueue.main.async {
            work { refusal in
                guard let refusal = refusal else { return call.resolve() }
                call.reject(refusal.message, refusal.name)
            }
        }
    }

    private func atDesk(_ call: CAPPluginCall, _ work: @escaping (DeskServer, @escaping Outcome) -> Void) {
        onMain(call) { outcome in
            guard let desk = self.desk else { return outcome(Refusal(name: "InvalidStateError", message: "The desk is closed.")) }
            work(desk, outcome)
        }
    }

    private func answerWithBytes(_ call: CAPPluginCall, _ work: () throws -> Data) {
        do {
            let bytes = try work()
            call.resolve(["bytes": bytes.base64EncodedString()])
        } catch let refusal as Refusal {
            call.reject(refusal.message, refusal.name)
        } catch {
            call.reject(error.localizedDescription)
        }
    }
}
