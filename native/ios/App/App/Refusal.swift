/// Its name is that of a DOMException.
struct Refusal: Error {
    let name: String
    let message: String
}

/// The answer to a call that the system finishes later: nil when it went well.
typealias Outcome = (Refusal?) -> Void
