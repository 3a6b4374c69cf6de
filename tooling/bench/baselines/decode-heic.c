/* Decodes a HEIC to RGB with the system's libheif. With a second argument it writes the pixels there. */
#include <stdio.h>

/* Declared here, so that the library's headers need not be installed. */
struct error { int code, subcode; const char *message; };
void *heif_context_alloc(void);
struct error heif_context_read_from_file(void *context, const char *path, void *options);
struct error heif_context_get_primary_image_handle(void *context, void **handle);
struct error heif_decode_image(void *handle, void **image, int space, int chroma, void *options);
const char *heif_image_get_plane_readonly(void *image, int channel, int *stride);
int heif_image_get_width(void *image, int channel);
int heif_image_get_height(void *image, int channel);
const char *heif_get_version(void);
enum { RGB = 1, INTERLEAVED = 10 };

int main(int count, char **arguments) {
  void *context = heif_context_alloc(), *handle, *image;
  if (heif_context_read_from_file(context, arguments[1], NULL).code ||
      heif_context_get_primary_image_handle(context, &handle).code ||
      heif_decode_image(handle, &image, RGB, INTERLEAVED, NULL).code)
    return 1;
  puts(heif_get_version());
  if (count < 3) return 0;

  int stride;
  const char *pixels = heif_image_get_plane_readonly(image, INTERLEAVED, &stride);
  FILE *file = fopen(arguments[2], "wb");
  for (int y = 0; y < heif_image_get_height(image, INTERLEAVED); y++)
    fwrite(pixels + y * stride, 3, heif_image_get_width(image, INTERLEAVED), file);
  return fclose(file);
}
