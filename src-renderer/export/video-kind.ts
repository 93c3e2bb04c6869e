/** Slides take MP4 more widely than WebM, so it comes first. */
const KINDS = [
  { extension: 'mp4', name: 'MP4', codec: 'avc', probe: 'avc1.640028' },
  { extension: 'webm', name: 'WebM', codec: 'vp9', probe: 'vp09.00.40.08' },
] as const;

export type VideoKind = (typeof KINDS)[number];

/** The first kind of video that this browser can encode, if any. */
export async function videoKind(): Promise<VideoKind | null> {
  for (const kind of 'VideoEncoder' in window ? KINDS : []) {
    const { supported } = await VideoEncoder.isConfigSupported({ codec: kind.probe, width: 1920, height: 1080 });
    if (supported) return kind;
  }
  return null;
}
