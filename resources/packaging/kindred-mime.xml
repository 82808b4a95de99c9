<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-kindred">
    <comment>Kindred project</comment>
    <icon name="kindred-desktop"/>
    <glob pattern="*.kindred"/>
    <magic priority="60">
      <match type="string" offset="68" value="KNDR"/>
    </magic>
  </mime-type>
</mime-info>
