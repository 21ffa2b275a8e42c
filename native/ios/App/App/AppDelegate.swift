import UIKit

@main
class AppDelegate: UIResponder, UIApplicationDelegate {
    var window: UIWindow?

    func application(_ application: UIApplication, didFinishLaunchingWithOptions options: [UIApplication.LaunchOptionsKey: Any]?) -> Bool {
        keepOutOfBackups()
        return true
    }

    /// Marks restored to another phone would lack the keys that signed them.
    private func keepOutOfBackups() {
        var folder = URL.libraryDirectory.appending(path: "WebKit", directoryHint: .isDirectory)
        var values = URLResourceValues()
        values.isExcludedFromBackup = true

        do {
            try FileManager.default.createDirectory(at: folder, withIntermediateDirectories: true)
            try folder.setResourceValues(values)
        } catch {
            NSLog("Adsum's data could not be kept out of backups: %@", error.localizedDescription)
        }
    }
}
