import CryptoKit
import Foundation
import Security

/// P-256 keys in the Secure Enclave, which sign with the phone locked.
enum Keys {
    /// Returns the SPKI. An id that is in use keeps its key.
    static func create(_ id: String) throws -> Data {
        let key = try find(id) ?? generate(id)
        var error: Unmanaged<CFError>?

        guard let publicKey = SecKeyCopyPublicKey(key), let point = SecKeyCopyExternalRepresentation(publicKey, &error) else {
            throw failure("The public key could not be read", error)
        }

        return try P256.Signing.PublicKey(x963Representation: point as Data).derRepresentation
    }

    /// Returns DER.
    static func sign(_ id: String, text: String) throws -> Data {
        guard let key = try find(id) else { throw Refusal(name: "NotFoundError", message: "This phone has no key \(id).") }
        var error: Unmanaged<CFError>?

        guard let signature = SecKeyCreateSignature(key, .ecdsaSignatureMessageX962SHA256, Data(text.utf8) as CFData, &error) else {
            throw failure("Signing failed", error)
        }

        return signature as Data
    }

    static func remove(_ id: String) throws {
        let status = SecItemDelete(query(id) as CFDictionary)
        if status != errSecSuccess && status != errSecItemNotFound { throw failure(status) }
    }

    private static func find(_ id: String) throws -> SecKey? {
        var wanted = query(id)
        wanted[kSecReturnRef] = true

        var found: CFTypeRef?
        let status = SecItemCopyMatching(wanted as CFDictionary, &found)
        if status == errSecItemNotFound { return nil }
        guard status == errSecSuccess, let key = found else { throw failure(status) }

        return (key as! SecKey)
    }

    private static func generate(_ id: String) throws -> SecKey {
        var error: Unmanaged<CFError>?
        guard let access = SecAccessControlCreateWithFlags(nil, kSecAttrAccessibleAfterFirstUnlockThisDeviceOnly, .privateKeyUsage, &error) else {
            throw failure("The key's protection could not be set", error)
        }

        let privateKey: [CFString: Any] = [kSecAttrIsPermanent: true, kSecAttrApplicationTag: tag(id), kSecAttrAccessControl: access]
        let attributes: [CFString: Any] = [
            kSecAttrKeyType: kSecAttrKeyTypeECSECPrimeRandom,
            kSecAttrKeySizeInBits: 256,
            kSecAttrTokenID: kSecAttrTokenIDSecureEnclave,
            kSecPrivateKeyAttrs: privateKey
        ]

        guard let key = SecKeyCreateRandomKey(attributes as CFDictionary, &error) else {
            throw failure("The key could not be made", error)
        }

        return key
    }

    private static func tag(_ id: String) -> Data {
        Data("adsum.key.\(id)".utf8)
    }

    private static func query(_ id: String) -> [CFString: Any] {
        [kSecClass: kSecClassKey, kSecAttrKeyType: kSecAttrKeyTypeECSECPrimeRandom, kSecAttrApplicationTag: tag(id)]
    }

    private static func failure(_ what: String, _ error: Unmanaged<CFError>?) -> Refusal {
        let cause = error.map { ($0.takeRetainedValue() as Error).localizedDescription } ?? "no cause was given"

        return Refusal(name: "OperationError", message: "\(what): \(cause)")
    }

    private static func failure(_ status: OSStatus) -> Refusal {
        Refusal(name: "OperationError", message: "The keychain answered with status \(status).")
    }
}
