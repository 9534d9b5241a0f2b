<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.polystep.PolyStep</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <name>PolyStep</name>
  <summary>Step through polynomial arithmetic on linked lists</summary>
  <summary xml:lang="zh_CN">逐步演示链表上的多项式运算</summary>
  <developer_name>The PolyStep developers</developer_name>
  <description>
    <p>
      PolyStep animates how polynomials in linked lists are added, subtracted and multiplied. Each step shows
      the nodes and pointers, the line of C that ran, the reason for it, and the curve of the result so far.
    </p>
    <p xml:lang="zh_CN">PolyStep 用动画演示链表中的多项式如何相加、相减和相乘。每一步都显示结点和指针、所执行的 C 语句、这样做的原因，以及当前结果的曲线。</p>
    <p>
      Students predict the next step, move the pointers themselves, hunt for planted bugs and trace their own
      programs. Lecturers prepare slides, present them with a clicker and export them as PDF or GIF.
    </p>
    <p xml:lang="zh_CN">学生可以预测下一步、亲手移动指针、查找预设的错误，还可以跟踪自己的程序。教师可以准备幻灯片，用翻页笔放映，并导出为 PDF 或 GIF。</p>
  </description>
  <launchable type="desktop-id">org.polystep.PolyStep.desktop</launchable>
  <provides>
    <binary>polystep</binary>
    <mediatype>application/x-polystep</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
