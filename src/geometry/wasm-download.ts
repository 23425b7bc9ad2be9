/** Fetches and compiles a WebAssembly file, whatever type the server gives it. */
export async function downloadModule(
  url: string,
  onProgress: (loaded: number, total?: number) => void,
): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  // The length of a compressed response says nothing of the bytes that come out of it.
  const length = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
  let loaded = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      loaded += chunk.length;
      onProgress(loaded, length >= loaded ? length : undefined);
      controller.enqueue(chunk);
    },
  });
  return WebAssembly.compile(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
}
