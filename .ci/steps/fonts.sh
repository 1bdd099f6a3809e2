# Variable fonts of both kinds are embedded at the weights that were asked for.
need_debian poppler-utils fonts-noto-cjk
need_build

if [ ! -d out/variable-fonts ]; then
  tarball=$(npm pack --silent source-serif@4.5.1 --pack-destination out)
  tar -xzf "out/$tarball" -C out --strip-components=1 package/VAR
  mv out/VAR out/variable-fonts
  rm "out/$tarball"
fi
node scripts/check/fonts.mjs out/variable-fonts/SourceSerif4Variable-Roman.{ttf,otf}
