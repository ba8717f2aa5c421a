<PAMDataset>
  <PAMRasterBand band="1">
    <Description>5 m</Description>
    <Histograms>
      <HistItem>
        <HistMin>-9.786530380447706</HistMin>
        <HistMax>6.593584423263867</HistMax>
        <BucketCount>144</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|2|0|0|0|1|2|2|0|0|3|61|43|7|4|2|0|1|0|0|2|0|1|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|1|1|0|2|0|0|0|1|1|0|0|3|1|0|0|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">6.5371012687683</MDI>
      <MDI key="STATISTICS_MEAN">0.39354779112748</MDI>
      <MDI key="STATISTICS_MINIMUM">-9.7300472259521</MDI>
      <MDI key="STATISTICS_STDDEV">1.8312343558287</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>15 m</Description>
    <Histograms>
      <HistItem>
        <HistMin>-148.9733099192381</HistMin>
        <HistMax>7.190375253558159</HistMax>
        <BucketCount>144</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|5|122|0|0|0|4|6|6</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">6.6518797874451</MDI>
      <MDI key="STATISTICS_MEAN">-0.43113715360313</MDI>
      <MDI key="STATISTICS_MINIMUM">-148.43481445312</MDI>
      <MDI key="STATISTICS_STDDEV">12.511484332389</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Description>25 m</Description>
    <Histograms>
      <HistItem>
        <HistMin>-48.18142226669524</HistMin>
        <HistMax>5.307194742891523</HistMax>
        <BucketCount>144</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|1|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|2|0|0|0|0|0|0|0|0|0|0|0|0|3|0|0|0|89|23|4|7|2|0|0|0|0|0|4|2|2|2|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">5.1227512359619</MDI>
      <MDI key="STATISTICS_MEAN">-0.097063549791023</MDI>
      <MDI key="STATISTICS_MINIMUM">-47.996978759766</MDI>
      <MDI key="STATISTICS_STDDEV">4.4139751780573</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="4">
    <Description>35 m</Description>
  </PAMRasterBand>
  <PAMRasterBand band="5">
    <Description>45 m</Description>
  </PAMRasterBand>
  <PAMRasterBand band="6">
    <Description>55 m</Description>
  </PAMRasterBand>
  <PAMRasterBand band="7">
    <Description>65 m</Description>
  </PAMRasterBand>
  <PAMRasterBand band="8">
    <Description>75 m</Description>
  </PAMRasterBand>
  <PAMRasterBand band="9">
    <Description>85 m</Description>
  </PAMRasterBand>
  <PAMRasterBand band="10">
    <Description>95 m</Description>
  </PAMRasterBand>
</PAMDataset>
