import CoreBluetooth
import Foundation

/// The teacher's GATT service. A peer exists from its subscription to the outbox until it leaves or is dropped.
/// Runs on the main queue.
final class DeskServer: NSObject, CBPeripheralManagerDelegate {
    private struct Unsent {
        let peer: String
        let chunk: Data
        let outcome: Outcome
    }

    private static let ended = Refusal(name: "NetworkError", message: "The connection has ended.")
    private static let closed = Refusal(name: "InvalidStateError", message: "The desk has closed.")

    private let service: CBMutableService
    private let outbox: CBMutableCharacteristic
    private let emit: (String, [String: Any]) -> Void
    private var manager: CBPeripheralManager?
    private var peers: [String: CBCentral] = [:]
    private var unsent: [Unsent] = []

    /// Opening or advertising, which the page never asks for at once.
    private var pending: Outcome?

    init(service: CBUUID, inbox: CBUUID, outbox: CBUUID, emit: @escaping (String, [String: Any]) -> Void) {
        self.service = CBMutableService(type: service, primary: true)
        self.outbox = CBMutableCharacteristic(type: outbox, properties: .notify, value: nil, permissions: .readable)
        self.emit = emit
        super.init()

        self.service.characteristics = [
            self.outbox,
            CBMutableCharacteristic(type: inbox, properties: .write, value: nil, permissions: .writeable)
        ]
    }

    func open(_ outcome: @escaping Outcome) {
        pending = outcome
        manager = CBPeripheralManager(delegate: self, queue: .main)
    }

    func advertise(name: String, _ outcome: @escaping Outcome) {
        guard let manager = manager, manager.state == .poweredOn else { return outcome(Self.closed) }

        pending = outcome
        manager.stopAdvertising()
        manager.startAdvertising([CBAdvertisementDataServiceUUIDsKey: [service.uuid], CBAdvertisementDataLocalNameKey: name])
    }

    func send(_ chunk: Data, to peer: String, _ outcome: @escaping Outcome) {
        unsent.append(Unsent(peer: peer, chunk: chunk, outcome: outcome))
        flush()
    }

    /// iOS doesn't let a peripheral end a connection, so the peer is only ignored until it hangs up.
    func drop(_ peer: String) {
        peers[peer] = nil
        flush()
    }

    func close() {
        peers.removeAll()
        flush()
        settle(Self.closed)

        if manager?.state == .poweredOn {
            manager?.stopAdvertising()
            manager?.removeAllServices()
        }
        manager?.delegate = nil
        manager = nil
    }

    func peripheralManagerDidUpdateState(_ peripheral: CBPeripheralManager) {
        switch peripheral.state {
        case .poweredOn:
            peripheral.removeAllServices()
            peripheral.add(service)
        case .unauthorized:
            settle(Refusal(name: "NotAllowedError", message: "Bluetooth is not permitted."))
        case .unsupported:
            settle(Refusal(name: "NotSupportedError", message: "This phone can't advertise."))
        default:
            settle(Refusal(name: "InvalidStateError", message: "Bluetooth is off."))
        }
    }

    func peripheralManager(_ peripheral: CBPeripheralManager, didAdd service: CBService, error: Error?) {
        settle(error.map { Refusal(name: "NotSupportedError", message: $0.localizedDescription) })
    }

    func peripheralManagerDidStartAdvertising(_ peripheral: CBPeripheralManager, error: Error?) {
        settle(error.map { Refusal(name: "NotSupportedError", message: $0.localizedDescription) })
    }

    func peripheralManager(_ peripheral: CBPeripheralManager, central: CBCentral, didSubscribeTo characteristic: CBCharacteristic) {
        let peer = central.identifier.uuidString

        peers[peer] = central
        emit("peerOpened", ["peer": peer, "chunkBytes": central.maximumUpdateValueLength])
    }

    func peripheralManager(_ peripheral: CBPeripheralManager, central: CBCentral, didUnsubscribeFrom characteristic: CBCharacteristic) {
        drop(central.identifier.uuidString)
        emit("peerClosed", ["peer": central.identifier.uuidString])
    }

    func peripheralManager(_ peripheral: CBPeripheralManager, didReceiveWrite requests: [CBATTRequest]) {
        // Requests that come together get one answer, to the first.
        guard let first = requests.first else { return }

        let areTaken = requests.allSatisfy { $0.offset == 0 && peers[$0.central.identifier.uuidString] != nil }
        peripheral.respond(to: first, withResult: areTaken ? .success : .writeNotPermitted)

        for request in requests where areTaken {
            emit("peerWrote", ["peer": request.central.identifier.uuidString, "bytes": (request.value ?? Data()).base64EncodedString()])
        }
    }

    func peripheralManagerIsReady(toUpdateSubscribers peripheral: CBPeripheralManager) {
        flush()
    }

    /// All peers share one queue in the system, which refuses a chunk while it is full.
    private func flush() {
        while let next = unsent.first {
            let central = peers[next.peer]
            if let central = central, manager?.updateValue(next.chunk, for: outbox, onSubscribedCentrals: [central]) == false { return }

            unsent.removeFirst()
            next.outcome(central == nil ? Self.ended : nil)
        }
    }

    private func settle(_ refusal: Refusal?) {
        let outcome = pending

        pending = nil
        outcome?(refusal)
    }
}
