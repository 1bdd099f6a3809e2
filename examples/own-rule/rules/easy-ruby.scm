; A ruby whose whole base is one of these kanji. 山羊《やぎ》 is not matched.
(ruby
  base: (_) @base
  reading: (_) @reading
  (#any-of? @base "山" "川" "空"))
