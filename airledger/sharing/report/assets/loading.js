// Hands the page's numbers to `draw`: JSON, which in a large report is gzipped and in base64.

function withNumbers(draw) {
  const text = document.getElementById("numbers").textContent;
  if (text.startsWith("{")) return draw(JSON.parse(text));
  const packed = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
  new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).json().then(draw);
}
