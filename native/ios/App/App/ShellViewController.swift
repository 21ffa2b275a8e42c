import Capacitor
import WebKit

class ShellViewController: CAPBridgeViewController {
    override func webViewConfiguration(for instanceConfiguration: InstanceConfiguration) -> WKWebViewConfiguration {
        let configuration = super.webViewConfiguration(for: instanceConfiguration)

        // The page then runs for as long as the app does.
        if #available(iOS 17.0, *) {
            configuration.preferences.inactiveSchedulingPolicy = WKPreferences.InactiveSchedulingPolicy.none
        }

        return configuration
    }

    override func capacitorDidLoad() {
        bridge?.registerPluginInstance(AdsumPlugin())
        webView?.allowsBackForwardNavigationGestures = true
    }
}
