/** What a tab, or the service worker, tells the other tabs on the channel with the device's name. */
export type TabMessage = { changedId: string; wasDelivered: boolean } | 'delivered';
