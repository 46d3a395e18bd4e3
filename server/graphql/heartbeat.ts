const HEARTBEAT_MS = 15_000;

interface Peer {
  /** Settles when the peer shows that it is there. */
  ping(): Promise<unknown>;
  onSilence(): void;
}

/** Pings a peer, and gives up on it if one ping is still unanswered when the next is due. */
export function onHeartbeat(peer: Peer): () => void {
  let answered = true;

  function beat(): void {
    if (!answered) return peer.onSilence();
    answered = false;
    void peer.ping().then(() => (answered = true));
  }

  const timer = setInterval(beat, HEARTBEAT_MS);
  return () => clearInterval(timer);
}
