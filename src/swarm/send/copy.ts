import { temporaryFolder, type TemporaryFolder } from '../../system/temporary.ts';
import { bytesAbove, saveImage, type Archive } from './archive.ts';
import { layersOf, type HeldImage } from './node-images.ts';
import { isStoredInFolders, StoredImage } from './stored.ts';

/** So small an image is saved in less time than it takes to get at one layer. */
const SAVED_AT_ONCE = 16 * 1024 ** 2;

/** An image on its way from an engine to this machine. No more of it is fetched than is asked for, and each part once. */
export class ImageCopy {
  private readonly folder: TemporaryFolder = temporaryFolder();
  private readonly closed = new AbortController();
  private readonly signal: AbortSignal;
  private readonly stored?: StoredImage;
  private saved?: Promise<Archive>;

  constructor(
    private readonly held: HeldImage,
    signal: AbortSignal,
  ) {
    this.signal = AbortSignal.any([signal, this.closed.signal]);
    if (held.image.Size > SAVED_AT_ONCE && isStoredInFolders(held.image))
      this.stored = new StoredImage(held, this.folder.path, this.signal);
  }

  /** Whether a small part of it can be had without fetching much. */
  async comesInParts(): Promise<boolean> {
    return this.held.image.Size <= SAVED_AT_ONCE || (await this.outline()) !== undefined;
  }

  async bytesAbove(shared: number): Promise<number> {
    return bytesAbove((await this.outline()) ?? (await this.whole().catch(() => this.whole())), shared);
  }

  /** With the content of at least the layers above the first `shared`. */
  async without(shared: number): Promise<Archive> {
    const outline = await this.outline();
    const isSmallPart = outline && bytesAbove(outline, shared) < bytesAbove(outline, 0) / 2;
    return (isSmallPart && !this.saved ? await this.fromStore(shared) : undefined) ?? this.whole();
  }

  async close(): Promise<void> {
    this.closed.abort();
    await this.stored?.close();
    this.folder.remove();
  }

  /** The sizes of the layers, without their content. */
  private outline(): Promise<Archive | undefined> {
    return this.fromStore(layersOf(this.held.image).length);
  }

  /** Whatever keeps that from working, the whole image can still be saved. */
  private async fromStore(shared: number): Promise<Archive | undefined> {
    return this.stored?.without(shared).catch(() => undefined);
  }

  private whole(): Promise<Archive> {
    this.saved ??= saveImage(this.held, this.folder.path, this.signal).catch((error: unknown) => {
      this.saved = undefined;
      throw error;
    });
    return this.saved;
  }
}
