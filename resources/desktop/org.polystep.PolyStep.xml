<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-polystep">
    <comment>PolyStep lesson</comment>
    <comment xml:lang="zh_CN">PolyStep 课件</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.polystep.PolyStep"/>
    <glob pattern="*.polystep"/>
  </mime-type>
</mime-info>
