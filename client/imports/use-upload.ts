import { useEffect, useRef, useState } from 'react';
import { useServer } from '../live/server.ts';
import { upload, type Upload, type UploadProgress } from './upload.ts';

interface Uploader {
  /** Set while a file is on its way or being read. */
  readonly progress: UploadProgress | undefined;
  /** Stops the upload before it, if that is still going. */
  readonly start: <Answer>(file: File, parameters: Upload['parameters']) => Promise<Answer>;
  readonly stop: () => void;
}

export function useUpload(): Uploader {
  const { headers } = useServer();
  const [progress, setProgress] = useState<UploadProgress>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function start<Answer>(file: File, parameters: Upload['parameters']): Promise<Answer> {
    running.current?.abort();
    const own = (running.current = new AbortController());
    setProgress({ stage: 'SENDING', share: 0 });
    try {
      return await upload({
        file,
        parameters,
        headers: headers(),
        signal: own.signal,
        onProgress: setProgress,
      });
    } finally {
      if (running.current === own) setProgress(undefined);
    }
  }

  return { progress, start, stop: () => running.current?.abort() };
}
